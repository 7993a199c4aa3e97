import type { ReactNode } from 'react';
import { GENERATED_OBJECTS, isWritableObject, parseObjectId } from '../../shared/objects';
import { words } from '../../shared/wording';
import { SelectField } from '../ui/choices';
import { useFields } from '../ui/form-state';
import type { KeyProps } from '../ui/KeyDialog';
import { Section } from '../ui/layout';
import { OpenButton } from '../ui/OpenButton';
import { TextField } from '../ui/TextField';
import {
  DeleteObjectDialog,
  ExportObjectDialog,
  GenerateObjectDialog,
  ImportObjectDialog,
} from './object-dialogs';

const { tools } = words;
const text = tools.objects;
const OPTIONS = [
  ...Object.entries(words.terms.objects).map(([value, label]) => ({ value, label })),
  { value: 'attestation', label: text.attestation },
  { value: 'other', label: text.other },
];
const BAD_ID = { cause: text.badId, nextStep: '' };

export function DataObjects({ yubiKey }: KeyProps): ReactNode {
  const { values, bind } = useFields({ object: 'chuid', id: '' });
  const objectId = parseObjectId(values.object === 'other' ? values.id : values.object);
  const generated = GENERATED_OBJECTS.find((name) => name === values.object);
  const target = objectId === undefined ? undefined : { yubiKey, objectId };
  const writable = target && isWritableObject(target.objectId) ? target : undefined;

  return (
    <Section title={text.title}>
      <div className="panel">
        <p className="muted">{text.intro}</p>
        <div className="pair">
          <SelectField {...bind('object')} label={text.object} options={OPTIONS} />
          {values.object === 'other' && (
            <TextField
              {...bind('id')}
              label={text.id}
              look="code"
              placeholder="5FC10D"
              error={objectId === undefined ? BAD_ID : undefined}
            />
          )}
        </div>
        <div className="input-line">
          <OpenButton dialog={target && <ExportObjectDialog {...target} />}>
            {tools.exportObject.open}
          </OpenButton>
          <OpenButton dialog={writable && <ImportObjectDialog {...writable} />}>
            {tools.importObject.open}
          </OpenButton>
          {generated && (
            <OpenButton dialog={<GenerateObjectDialog yubiKey={yubiKey} object={generated} />}>
              {tools.generateObject.open}
            </OpenButton>
          )}
          <OpenButton dialog={writable && <DeleteObjectDialog {...writable} />}>
            {tools.deleteObject.open}
          </OpenButton>
        </div>
      </div>
    </Section>
  );
}
