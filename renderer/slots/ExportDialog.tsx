import type { ReactNode } from 'react';
import type { ExportFormat } from '../../shared/certificates';
import { slotLabel } from '../../shared/slots';
import { words } from '../../shared/wording';
import { callKey } from '../bridge';
import { explained, RadioField } from '../ui/choices';
import { useSaveTo } from '../ui/files';
import { useFields } from '../ui/form-state';
import { KeyDialog } from '../ui/KeyDialog';
import { exportName, formatOptions, type ExportPart } from './export-formats';
import { algorithmIn, canSign, type SlotProps } from './slot-facts';

const text = words.slots.export;
const PARTS: ExportPart[] = ['certificate', 'public-key', 'attestation'];
const PLACES = explained(['file', 'clipboard'], text.places);

export function ExportDialog({ yubiKey, slot: contents }: SlotProps): ReactNode {
  const { slot } = contents;
  const algorithm = algorithmIn(contents);
  const available = {
    certificate: contents.certificateState !== 'absent',
    'public-key': !!algorithm,
    attestation: contents.key?.origin === 'generated',
  };
  const parts = explained(
    PARTS.filter((each) => available[each]),
    text.parts,
  );
  const { values, bind } = useFields<{ part: ExportPart; format: ExportFormat; place: 'file' | 'clipboard' }>(
    {
      part: parts[0]?.value ?? 'certificate',
      format: 'PEM',
      place: 'file',
    },
  );
  const saveTo = useSaveTo(text.saveTitle);

  const { part } = values;
  const readable = part === 'public-key' ? algorithm : contents.certificate?.keyAlgorithm;
  const formats =
    part === 'attestation'
      ? explained<ExportFormat>(['PEM'], words.slots.formats)
      : formatOptions(canSign(readable));
  const format = formats.some(({ value }) => value === values.format) ? values.format : 'PEM';
  const place = format === 'DER' ? 'file' : values.place;
  const write = (destination?: string): Promise<unknown> =>
    callKey(yubiKey.id, 'exportSlot', { slot, part, format, destination });

  return (
    <KeyDialog
      yubiKey={yubiKey}
      title={text.title(slotLabel(slot))}
      action={place === 'file' ? words.common.save : text.copy}
      intro={text.intro}
      submit={async () =>
        place === 'file'
          ? words.common.savedAs(await saveTo(exportName(yubiKey, slot, part, format), write))
          : write().then(() => text.copied)
      }
    >
      <RadioField {...bind('part')} label={text.what} options={parts} compact />
      <RadioField {...bind('format')} value={format} label={words.slots.format} options={formats} compact />
      <RadioField
        {...bind('place')}
        value={place}
        label={text.to}
        options={format === 'DER' ? PLACES.slice(0, 1) : PLACES}
        compact
      />
    </KeyDialog>
  );
}
