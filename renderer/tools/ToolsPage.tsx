import { useState, type ReactNode } from 'react';
import type { KeyContents } from '../../shared/key-contents';
import { isRsa } from '../../shared/keys';
import type { Slot } from '../../shared/slots';
import { words } from '../../shared/wording';
import { algorithmIn, canSign, slotOptions } from '../slots/slot-facts';
import { WithContents } from '../slots/WithContents';
import { SelectField } from '../ui/choices';
import type { KeyProps } from '../ui/KeyDialog';
import { Row, Section } from '../ui/layout';
import { OpenButton } from '../ui/OpenButton';
import { AgreeDialog } from './AgreeDialog';
import { CheckFilesDialog, CheckSlotDialog } from './attestation-dialogs';
import { DataObjects } from './DataObjects';
import { DecryptDialog, EncryptDialog } from './encryption-dialogs';
import { SignDialog, VerifyDialog } from './signature-dialogs';
import { TestKeyDialog } from './TestKeyDialog';

const text = words.tools.page;

export function ToolsPage({ yubiKey }: KeyProps): ReactNode {
  return (
    <>
      <WithContents yubiKey={yubiKey}>{(contents) => <KeyTools {...{ yubiKey, contents }} />}</WithContents>
      <DataObjects yubiKey={yubiKey} />
    </>
  );
}

function KeyTools({ yubiKey, contents }: KeyProps & { contents: KeyContents }): ReactNode {
  const [wanted, setWanted] = useState<Slot>();
  const usable = contents.slots.filter(algorithmIn);
  const slot = usable.find((each) => each.slot === wanted) ?? usable[0];
  const algorithm = slot && algorithmIn(slot);
  // Each is the chosen slot, if its key can do that job.
  const signer = canSign(algorithm) ? slot : undefined;
  const decrypter = algorithm && isRsa(algorithm) ? slot : undefined;
  const agreer = !decrypter && algorithm !== 'ED25519' ? slot : undefined;
  const attested = slot?.key?.origin === 'generated' ? slot : undefined;

  return (
    <Section title={text.title}>
      {slot ? (
        <SelectField
          name="slot"
          value={slot.slot}
          onChange={setWanted}
          label={text.keyToUse}
          options={slotOptions(usable)}
        />
      ) : (
        <p className="muted">{text.noKey}</p>
      )}
      <div className="card">
        <Row
          title={text.test}
          actions={
            <OpenButton dialog={slot && <TestKeyDialog {...{ yubiKey, slot }} />}>
              {words.tools.test.action}
            </OpenButton>
          }
        >
          {text.testDoes}
        </Row>
        <Row
          title={text.signatures}
          actions={
            <>
              <OpenButton dialog={signer && <SignDialog yubiKey={yubiKey} slot={signer} />}>
                {text.sign}
              </OpenButton>
              <OpenButton dialog={<VerifyDialog yubiKey={yubiKey} slot={signer} />}>{text.verify}</OpenButton>
            </>
          }
        >
          {text.signaturesDo}
        </Row>
        <Row
          title={text.encryption}
          actions={
            <>
              <OpenButton dialog={<EncryptDialog yubiKey={yubiKey} slot={decrypter} />}>
                {text.encrypt}
              </OpenButton>
              <OpenButton dialog={decrypter && <DecryptDialog yubiKey={yubiKey} slot={decrypter} />}>
                {text.decrypt}
              </OpenButton>
            </>
          }
        >
          {text.encryptionDoes}
        </Row>
        <Row
          title={text.agreement}
          actions={
            <OpenButton dialog={agreer && <AgreeDialog yubiKey={yubiKey} slot={agreer} />}>
              {text.agree}
            </OpenButton>
          }
        >
          {text.agreementDoes}
        </Row>
        <Row
          title={text.attestation}
          actions={
            <>
              <OpenButton dialog={attested && <CheckSlotDialog yubiKey={yubiKey} slot={attested.slot} />}>
                {text.checkKey}
              </OpenButton>
              <OpenButton dialog={<CheckFilesDialog />}>{text.checkFiles}</OpenButton>
            </>
          }
        >
          {text.attestationDoes}
        </Row>
      </div>
    </Section>
  );
}
