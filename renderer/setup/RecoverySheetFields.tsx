import { useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import type { RecoverySheet } from '../../shared/helpdesk';
import { words } from '../../shared/wording';
import { call } from '../bridge';
import { Button } from '../ui/Button';
import { CheckField } from '../ui/choices';
import type { KeyProps } from '../ui/KeyDialog';
import { Live } from '../ui/Live';
import { useOverlays } from '../ui/overlays';
import { TextField } from '../ui/TextField';

const text = words.setup.sheet;

interface Props extends KeyProps {
  sheet: RecoverySheet;
  /** The PIN will unlock the management key, so a note of the PUK is enough. */
  keyIsOnCard: boolean;
}

/** Holds up the form until the sheet is saved, or the user shows that they have what is on it. */
export function RecoverySheetFields({ yubiKey, sheet, keyIsOnCard }: Props): ReactNode {
  const { attempt } = useOverlays();
  const [savedAs, setSavedAs] = useState<string>();
  const [typed, setTyped] = useState('');
  const [noted, setNoted] = useState(false);
  const mistake = typed === '' ? text.pukMissing : text.pukDiffers;
  const save = async (): Promise<void> => {
    const file = await call('chooseDestination', {
      title: text.saveTitle,
      fileName: `yubikey-${yubiKey.status.serial ?? 'recovery'}-sheet.txt`,
    });
    await call('saveRecoverySheet', { sheetId: sheet.id, destination: file.id });
    setSavedAs(file.name);
  };

  return (
    <section className="card recovery-sheet" aria-label={text.name}>
      <h3>{text.title}</h3>
      <p className="muted">{sheet.puk ? text.withPuk : text.withoutPuk}</p>
      <div className="input-line">
        <span className={sheet.puk ? 'big-code aside' : 'aside'}>
          {sheet.puk ?? <code>{sheet.managementKey}</code>}
        </span>
        <Button onPress={() => attempt(save)}>{text.save}</Button>
        <Button onPress={() => window.print()}>{text.print}</Button>
      </div>
      {sheet.puk && !keyIsOnCard && (
        <p>
          {text.onlyCopy} <code>{sheet.managementKey}</code>
        </p>
      )}
      {savedAs && (
        <Live role="status">
          <p className="hint">{words.common.savedAs(savedAs)}</p>
        </Live>
      )}
      {!savedAs && sheet.puk && (
        <TextField
          name="sheetId"
          label={text.typePuk}
          look="code"
          value={typed}
          onChange={setTyped}
          error={typed.trim() === sheet.puk ? undefined : mistake}
        />
      )}
      {!savedAs && !(sheet.puk && keyIsOnCard) && (
        <CheckField
          name="sheetKept"
          required
          label={text.haveManagementKey}
          value={noted}
          onChange={setNoted}
        />
      )}
      {createPortal(<pre className="printable">{sheet.text}</pre>, document.body)}
    </section>
  );
}
