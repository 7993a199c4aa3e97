import type { ReactNode } from 'react';
import { needsPinToRead, objectLabel, type GeneratedObject } from '../../shared/objects';
import { words } from '../../shared/wording';
import { callKey } from '../bridge';
import { chosen, FileField, useSaveTo } from '../ui/files';
import { KeyDialog, type KeyProps } from '../ui/KeyDialog';
import { useFiles } from './file-fields';

type ObjectProps = KeyProps & { objectId: number };

export function GenerateObjectDialog({ yubiKey, object }: KeyProps & { object: GeneratedObject }): ReactNode {
  const text = words.tools.generateObject;
  return (
    <KeyDialog
      yubiKey={yubiKey}
      title={text.titles[object]}
      action={text.action}
      intro={text.intros[object]}
      immediate
      needsManagement
      submit={async (credentials) => {
        await callKey(yubiKey.id, 'generateObject', { ...credentials, object });
        return text.done(words.terms.objects[object]);
      }}
    />
  );
}

export function ExportObjectDialog({ yubiKey, objectId }: ObjectProps): ReactNode {
  const text = words.tools.exportObject;
  const saveTo = useSaveTo(text.saveTitle);
  return (
    <KeyDialog
      yubiKey={yubiKey}
      title={text.title}
      action={words.common.save}
      intro={text.intro(objectLabel(objectId))}
      needsPin={needsPinToRead(objectId)}
      submit={async (credentials) => {
        const write = (destination: string): Promise<unknown> =>
          callKey(yubiKey.id, 'exportObject', { ...credentials, objectId, destination });
        return words.common.savedAs(await saveTo(`${objectId.toString(16)}.bin`, write));
      }}
    />
  );
}

export function ImportObjectDialog({ yubiKey, objectId }: ObjectProps): ReactNode {
  const text = words.tools.importObject;
  const { values, bind } = useFiles<'file'>();
  return (
    <KeyDialog
      yubiKey={yubiKey}
      title={text.title}
      action={text.action}
      intro={text.intro(objectLabel(objectId))}
      needsManagement
      submit={async (credentials) => {
        await callKey(yubiKey.id, 'importObject', { ...credentials, objectId, file: chosen(values.file) });
        return text.done;
      }}
    >
      <FileField {...bind('file')} label={text.file} />
    </KeyDialog>
  );
}

export function DeleteObjectDialog({ yubiKey, objectId }: ObjectProps): ReactNode {
  const text = words.tools.deleteObject;
  return (
    <KeyDialog
      yubiKey={yubiKey}
      title={text.title}
      action={text.action}
      danger
      intro={text.intro(objectLabel(objectId))}
      needsManagement
      submit={async (credentials) => {
        await callKey(yubiKey.id, 'deleteObject', { ...credentials, objectId });
        return text.done;
      }}
    />
  );
}
