import { useQuery } from '@tanstack/react-query';
import { useId, type ReactNode } from 'react';
import type { AttestationReport, AttestationVerdict } from '../../shared/certificates';
import { slotLabel, type Slot } from '../../shared/slots';
import { words } from '../../shared/wording';
import { call, callKey, problemOf } from '../bridge';
import { AuthorityButtons } from '../settings/Authorities';
import { InfoDialog, type FrameProps } from '../ui/Dialog';
import { chosen, FileField } from '../ui/files';
import { FormDialog } from '../ui/FormDialog';
import { KeyName, type KeyProps } from '../ui/KeyDialog';
import { Badge, Facts } from '../ui/layout';
import { Busy, Notice, ProblemNotice, type Tone } from '../ui/Notice';
import { useFiles } from './file-fields';

const { attestation: text, checkFiles } = words.tools;
const { keyFields, pinPolicies, touchPolicies } = words.slots;
const TONES: Record<AttestationVerdict, Tone> = {
  yubico: 'good',
  'custom-root': 'warning',
  'cannot-check': 'note',
  failed: 'urgent',
};

export function CheckSlotDialog({ yubiKey, slot }: KeyProps & { slot: Slot }): ReactNode {
  return (
    <ReportDialog
      title={text.titleFor(slotLabel(slot))}
      subtitle={<KeyName yubiKey={yubiKey} />}
      note={yubiKey.practice ? text.practice : undefined}
      check={() => callKey(yubiKey.id, 'checkAttestation', { slot })}
    />
  );
}

export function CheckFilesDialog(): ReactNode {
  const { values, bind } = useFiles<'first' | 'second'>();
  return (
    <FormDialog
      title={checkFiles.title}
      action={checkFiles.action}
      submit={() => {
        const files = [chosen(values.first), ...(values.second ? [values.second.id] : [])];
        const check = (): Promise<AttestationReport> => call('checkAttestationFiles', { files });
        return Promise.resolve({
          next: <ReportDialog title={text.title} subtitle={values.first?.name} check={check} />,
        });
      }}
    >
      <p>{checkFiles.intro}</p>
      <FileField {...bind('first')} label={checkFiles.first} />
      <FileField {...bind('second')} label={checkFiles.second} hint={checkFiles.secondHint} optional />
    </FormDialog>
  );
}

function ReportDialog({
  check,
  note,
  ...frame
}: FrameProps & { note?: string; check: () => Promise<AttestationReport> }): ReactNode {
  const { data: report, error } = useQuery({ queryKey: ['attestation', useId()], queryFn: check, gcTime: 0 });
  return (
    <InfoDialog {...frame} wide actions={report?.verdict === 'cannot-check' && <AuthorityButtons />}>
      {error && <ProblemNotice problem={problemOf(error)} />}
      {!report && !error && <Busy>{text.checking}</Busy>}
      {report && (
        <>
          <Notice tone={TONES[report.verdict]} title={text.verdicts[report.verdict]} role="status">
            {report.reason} {note}
          </Notice>
          <h3>{report.verified ? text.proves : text.claims}</h3>
          <Facts
            facts={{
              [text.requestedFor]: report.request?.subject,
              [text.firmware]: report.firmware,
              [text.serial]: report.serial,
              [text.shape]: report.formFactor && words.terms.formFactors[report.formFactor],
              [text.certification]: words.common.list([
                ...(report.fips ? ['FIPS'] : []),
                ...(report.cspn ? ['CSPN'] : []),
              ]),
              [text.slot]: report.slot?.toUpperCase(),
              [text.key]: report.keyDescription,
              [keyFields.pinPolicy]: report.pinPolicy && pinPolicies[report.pinPolicy].label,
              [keyFields.touchPolicy]: report.touchPolicy && touchPolicies[report.touchPolicy].label,
              [text.chain]:
                report.chain.length > 0 &&
                report.chain.map((link) => (
                  <div key={link.sha256Fingerprint}>
                    <bdi>{link.name}</bdi> {link.pinned && <Badge tone="good">{text.pinned}</Badge>}
                    {link.role === 'root' && !link.pinned && <Badge tone="warning">{text.custom}</Badge>}
                  </div>
                )),
            }}
          />
        </>
      )}
    </InfoDialog>
  );
}
