import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { PRACTICE_MODELS, type PracticeModel } from '../../shared/key-status';
import { words } from '../../shared/wording';
import { call } from '../bridge';
import { refetch, usePracticeKeys } from '../queries';
import type { Go } from '../shell/place';
import { Button } from '../ui/Button';
import { optionsOf, SelectField } from '../ui/choices';
import { useFields } from '../ui/form-state';
import { FormDialog } from '../ui/FormDialog';
import { Badge, Row, Section } from '../ui/layout';
import { ProblemNotice } from '../ui/Notice';
import { OpenButton } from '../ui/OpenButton';
import { useOverlays } from '../ui/overlays';

export function AddPracticeKeyDialog({ go }: { go: Go }): ReactNode {
  const text = words.settings.addPracticeKey;
  const { values, bind } = useFields<{ model: PracticeModel }>({ model: '5.7.4' });
  return (
    <FormDialog
      title={text.title}
      action={text.action}
      submit={async () => {
        go({ keyId: `practice-${await call('addPracticeKey', values)}` });
        return text.done;
      }}
    >
      <p>{text.intro}</p>
      <SelectField
        {...bind('model')}
        label={text.model}
        options={optionsOf(PRACTICE_MODELS, (model) => text.models[model])}
      />
    </FormDialog>
  );
}

function DiscardDialog({ serial }: { serial: number }): ReactNode {
  const text = words.settings.discardPracticeKey;
  return (
    <FormDialog
      title={text.title}
      action={text.action}
      danger
      submit={async () => {
        await call('discardPracticeKey', { serial });
        await refetch('practice');
        return text.done;
      }}
    >
      <p>{text.warning(serial)}</p>
    </FormDialog>
  );
}

export function PracticeKeys({ go }: { go: Go }): ReactNode {
  const text = words.settings.practice;
  const { attempt } = useOverlays();
  const { keys, problems } = usePracticeKeys();
  const add = (
    <OpenButton icon={Plus} dialog={<AddPracticeKeyDialog go={go} />}>
      {text.add}
    </OpenButton>
  );
  return (
    <Section title={text.title} action={add}>
      {problems.map((problem) => (
        <ProblemNotice key={problem.cause} problem={problem} />
      ))}
      <div className="card">
        {keys.length === 0 && <p className="padded muted">{text.none}</p>}
        {keys.map(({ serial, firmware, plugged }) => (
          <Row
            key={serial}
            title={text.name(serial)}
            state={plugged && <Badge tone="good">{text.pluggedIn}</Badge>}
            actions={
              <>
                <Button onPress={() => attempt(() => call('plugPracticeKey', { serial, plugged: !plugged }))}>
                  {plugged ? text.unplug : text.plug}
                </Button>
                <OpenButton dialog={<DiscardDialog serial={serial} />}>{text.discard}</OpenButton>
              </>
            }
          >
            {text.firmware(firmware)}
          </Row>
        ))}
      </div>
    </Section>
  );
}
