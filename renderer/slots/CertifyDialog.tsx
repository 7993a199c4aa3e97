import type { ReactNode } from 'react';
import type { Usage } from '../../shared/certificates';
import type { Credentials } from '../../shared/contract/common';
import type { Certification } from '../../shared/contract/slots';
import { slotLabel } from '../../shared/slots';
import { words } from '../../shared/wording';
import { callKey } from '../bridge';
import { explained, RadioField } from '../ui/choices';
import { useSaveTo } from '../ui/files';
import { useFields } from '../ui/form-state';
import { KeyDialog } from '../ui/KeyDialog';
import { certificationOf, useCertificateForm, type CertificateForm } from './certificate-form';
import { CertificateFields } from './CertificateFields';
import { exportName } from './export-formats';
import { RenewChuidField } from './key-fields';
import { choicesFor, purposeOf } from './purposes';
import { algorithmIn, lossesIn, wantsPin, type SlotProps } from './slot-facts';

const text = words.slots.certify;
const RESULTS = explained(['request', 'self-signed'], words.slots.results);

/** What the user has already entered in another dialog. */
export interface CertificateDraft {
  kind: Certification['kind'];
  usages: Usage[];
  values: CertificateForm['values'];
}

export function CertifyDialog({
  yubiKey,
  slot: contents,
  draft,
}: SlotProps & { draft?: CertificateDraft }): ReactNode {
  const { slot, certificate, key } = contents;
  const algorithm = algorithmIn(contents) ?? 'ECCP256';
  const { values, bind } = useFields<{ kind: Certification['kind']; usages: Usage[]; renewChuid: boolean }>({
    kind: draft?.kind ?? (certificate?.selfSigned ? 'self-signed' : 'request'),
    usages:
      draft?.usages ?? certificate?.usages ?? choicesFor(purposeOf(slot), yubiKey.status.capabilities).usages,
    renewChuid: true,
  });
  const form = useCertificateForm(certificate, draft?.values);
  const saveTo = useSaveTo(text.saveTitle);
  const { kind, renewChuid } = values;
  const stores = kind === 'self-signed';

  async function submit(credentials: Credentials): Promise<string> {
    const certification = certificationOf(form.values, kind, values.usages, algorithm);
    const certify = (destination?: string): Promise<unknown> =>
      callKey(yubiKey.id, 'certifyKey', { ...credentials, slot, certification, renewChuid, destination });
    if (stores) return certify().then(() => text.doneSelfSigned(slotLabel(slot)));
    const file = await saveTo(exportName(yubiKey, slot, 'request', 'PEM'), certify);
    return text.doneRequest(file);
  }

  return (
    <KeyDialog
      {...{ yubiKey, submit }}
      title={(certificate && !draft ? text.renewTitle : text.title)(slotLabel(slot))}
      action={stores ? text.makeCertificate : text.saveRequest}
      intro={text.intro}
      wide
      needsManagement={stores}
      needsPin={wantsPin(key?.pinPolicy)}
      warnings={lossesIn(contents, { key: false, certificate: stores })}
    >
      <RadioField {...bind('kind')} label={words.slots.result} options={RESULTS} compact />
      <CertificateFields
        {...{ form, kind, algorithm }}
        usages={bind('usages')}
        canAttest={key?.origin === 'generated'}
      />
      {stores && <RenewChuidField {...bind('renewChuid')} />}
    </KeyDialog>
  );
}
