import { useQuery } from '@tanstack/react-query';
import { useEffect, useState, type ReactNode } from 'react';
import type { Credentials } from '../../shared/contract/common';
import type { FileHandle } from '../../shared/contract/desk';
import { count } from '../../shared/wording/en/grammar';
import { certificateName, type ImportPreview } from '../../shared/key-contents';
import { ALGORITHM_NAMES } from '../../shared/keys';
import { slotLabel } from '../../shared/slots';
import { call, callKey, problemOf } from '../bridge';
import { chosen, FileField } from '../ui/files';
import { useFields } from '../ui/form-state';
import type { Outcome } from '../ui/FormDialog';
import { KeyDialog } from '../ui/KeyDialog';
import { formatDate } from '../ui/format';
import { Facts, More } from '../ui/layout';
import { Busy, ProblemNotice } from '../ui/Notice';
import { SecretField } from '../ui/TextField';
import type { SlotProps } from './details';
import { policiesFor, PolicyFields, RenewChuidField } from './key-fields';
import { choicesInSlot, purposeOf } from './purposes';

export function ImportDialog({
  yubiKey,
  slot: contents,
  file: dropped,
}: SlotProps & { file?: FileHandle }): ReactNode {
  const { slot } = contents;
  const { capabilities } = yubiKey.status;
  const { pinPolicy, touchPolicy } = choicesInSlot(purposeOf(slot), slot, capabilities);
  const { values, bind, set } = useFields({
    file: dropped,
    password: '',
    pinPolicy,
    touchPolicy,
    renewChuid: true,
  });
  const [unlocked, setUnlocked] = useState<{ preview: ImportPreview; password: string }>();
  const { file, password, renewChuid } = values;

  const plain = useQuery({
    queryKey: ['import', file?.id],
    queryFn: () => callKey(yubiKey.id, 'previewImport', { slot, file: chosen(file) }),
    enabled: !!file,
    gcTime: 0,
  });
  const problem = plain.error ? problemOf(plain.error) : undefined;
  const locked = problem?.code === 'password-needed' && !unlocked;
  const preview = plain.data ?? unlocked?.preview;
  useReleased(dropped);

  async function submit(credentials: Credentials): Promise<Outcome> {
    const source = { slot, file: chosen(file) };
    if (!preview) {
      setUnlocked({ preview: await callKey(yubiKey.id, 'previewImport', { ...source, password }), password });
      return undefined;
    }
    const policies = preview.key ? policiesFor(capabilities, values) : {};
    await callKey(yubiKey.id, 'importFile', {
      ...credentials,
      ...source,
      ...policies,
      password: unlocked?.password,
      renewChuid,
    });
    const what = preview.key
      ? preview.certificate
        ? 'key and certificate are'
        : 'key is'
      : 'certificate is';
    return `The ${what} imported into ${slotLabel(slot)}.`;
  }

  let obstacle: ReactNode = plain.isFetching ? <Busy>Reading the file…</Busy> : undefined;
  if (problem && problem.code !== 'password-needed') obstacle = <ProblemNotice problem={problem} />;

  return (
    <KeyDialog
      {...{ yubiKey, submit, obstacle }}
      title={`Import into ${slotLabel(slot)}`}
      action={locked ? 'Open file' : 'Import'}
      wide
      needsManagement={!!preview}
      warnings={preview?.warnings}
    >
      <FileField
        {...bind('file')}
        onChange={(next) => {
          set({ file: next, password: '' });
          setUnlocked(undefined);
        }}
        label="Key or certificate file"
        hint={
          file
            ? undefined
            : 'Such as .pfx, .p12, .pem, .cer, .p7b or an OpenSSH key. You see what it holds before anything is written.'
        }
      />
      {locked && (
        <SecretField
          {...bind('password')}
          label="Password of the file"
          hint="It was set when the file was made. It is not the PIN."
        />
      )}
      {preview && (
        <>
          <Preview preview={preview} keyIsAbsent={contents.keyState === 'absent'} />
          {preview.key && (
            <PolicyFields capabilities={capabilities} pin={bind('pinPolicy')} touch={bind('touchPolicy')} />
          )}
          {preview.certificate && (
            <More title="Options">
              <RenewChuidField {...bind('renewChuid')} />
            </More>
          )}
        </>
      )}
    </KeyDialog>
  );
}

/** The main process holds a dropped file's content, which may be a private key, until the dialog has gone. */
function useReleased(file: FileHandle | undefined): void {
  useEffect(
    () => () => {
      // React's development mode runs this clean-up once while the dialog is still open.
      if (file && !import.meta.env.DEV) void call('releaseFile', { file: file.id });
    },
    [file],
  );
}

function Preview({ preview, keyIsAbsent }: { preview: ImportPreview; keyIsAbsent: boolean }): ReactNode {
  const { key, certificate, matches, otherCertificates } = preview;
  const unknown = keyIsAbsent
    ? 'The slot has no key yet, and the file brings none.'
    : 'This firmware cannot tell. Test the key afterwards.';
  return (
    <div className="card padded stack tight" role="group" aria-label="What will be written">
      <h3>What will be written</h3>
      <Facts
        facts={{
          'Private key': key ? ALGORITHM_NAMES[key] : "None. The slot's key is left as it is.",
          Certificate: certificate
            ? certificateName(certificate)
            : "None. The slot's certificate is left as it is.",
          'Issued by':
            certificate &&
            (certificate.selfSigned ? 'Itself' : (certificate.issuerCommonName ?? certificate.issuer)),
          'Valid until': certificate && formatDate(certificate.notAfter),
          'Matches the key': certificate && (matches === null ? unknown : matches ? 'Yes' : 'No'),
          Size: preview.compressed && 'Compressed to fit. A few older programs cannot read that.',
          'Left out': otherCertificates > 0 && `${count(otherCertificates, 'other certificate')} in the file`,
        }}
      />
    </div>
  );
}
