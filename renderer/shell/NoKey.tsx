import type { ReactNode } from 'react';
import type { KeyEntry, KeyList } from '../../shared/key-status';
import { words } from '../../shared/wording';
import { call } from '../bridge';
import { useAbout, usePracticeKeys } from '../queries';
import { Button } from '../ui/Button';
import { KeyDrawing } from '../ui/KeyDrawing';
import { Busy, ProblemNotice } from '../ui/Notice';
import { useOverlays } from '../ui/overlays';
import type { Go } from './place';
import { ReaderProblem } from './ReaderProblem';

export function NoKey({ list, go }: { list: KeyList; go: Go }): ReactNode {
  const text = words.shell.noKey;
  const { attempt } = useOverlays();
  const realKeys = useAbout()?.realKeys ?? true;
  const saved = usePracticeKeys().keys[0];
  let title = realKeys ? text.title : text.practiceOnlyTitle;
  if (list.problem) title = text.blockedTitle;

  const tryPractice = async (): Promise<void> => {
    if (saved) await call('plugPracticeKey', { serial: saved.serial, plugged: true });
    else await call('addPracticeKey', { model: '5.7.4' });
    go({ keyId: undefined });
  };

  return (
    <div className="empty">
      <KeyDrawing formFactor="usb-a-keychain" height={120} />
      <h1>{title}</h1>
      {!list.ready && <Busy>{text.looking}</Busy>}
      {list.ready && !list.problem && <p className="muted">{realKeys ? text.how : text.practiceOnly}</p>}
      {list.problem && <ProblemNotice problem={list.problem} />}
      <Button look={realKeys ? 'plain' : 'primary'} onPress={() => attempt(tryPractice)}>
        {text.practice}
      </Button>
      <p className="hint">{text.practiceHint}</p>
    </div>
  );
}

export function UnreadableCard({ entry }: { entry: KeyEntry }): ReactNode {
  const text = words.shell.unreadable;
  const { attempt } = useOverlays();
  return (
    <div className="empty">
      <KeyDrawing formFactor="unknown" height={120} />
      <h1>{entry.problem?.code === 'key-busy' ? text.busyTitle : text.title}</h1>
      <p className="muted">{entry.reader}</p>
      {entry.problem && <ReaderProblem problem={entry.problem} />}
      <Button onPress={() => attempt(() => call('refreshKeys', {}))}>{text.checkAgain}</Button>
    </div>
  );
}
