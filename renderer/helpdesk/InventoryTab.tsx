import { Pencil } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import { count } from '../../shared/wording/en/grammar';
import type { InventoryRow, Page, PukState } from '../../shared/helpdesk';
import { call } from '../bridge';
import { queryClient } from '../queries';
import { Button } from '../ui/Button';
import { useFields } from '../ui/form-state';
import { FormDialog } from '../ui/FormDialog';
import { formatDate } from '../ui/format';
import { useOverlays } from '../ui/overlays';
import { requiredText, TextField } from '../ui/TextField';
import { ImportPuksDialog } from './ImportPuksDialog';
import { CloseOnLock, holderName, PukBadge } from './parts';
import { changingVault, VAULT } from './queries';
import { RevealDialog } from './remote-dialogs';
import { PagedTable, useExport } from './Table';

const LABEL = 'Keys in the vault';
const NOTHING_TO_REVEAL: readonly PukState[] = ['blocked', 'unknown', 'none'];

export function InventoryTab(): ReactNode {
  const { open } = useOverlays();
  const exportCsv = useExport('exportInventory', 'inventory.csv');
  // A large vault takes a while to read, so other desks' changes are fetched only on request.
  const [readings, setReadings] = useState(0);
  const refresh = useRef(false);
  const readAgain = (): void => {
    refresh.current = true;
    queryClient.removeQueries({ queryKey: [VAULT, LABEL] });
    setReadings(readings + 1);
  };
  const load = (page: { search: string; offset: number; limit: number }): Promise<Page<InventoryRow>> => {
    const request = { ...page, refresh: refresh.current };
    refresh.current = false;
    return call('listInventory', request);
  };

  return (
    <PagedTable<InventoryRow>
      label={LABEL}
      searchLabel="Find by serial or holder"
      empty="No key is in the vault yet. Set one up, enrol one at the desk, or import PUKs."
      key={readings}
      load={load}
      actions={
        <>
          <Button onPress={readAgain}>Read again</Button>
          <Button onPress={() => open(<ImportPuksDialog />)}>Import PUKs</Button>
          <Button onPress={exportCsv}>Export CSV</Button>
        </>
      }
      columns={{
        Holder: (row) => <span className={row.holder ? 'name' : 'muted'}>{holderName(row)}</span>,
        Key: (row) => (
          <>
            {row.serial}
            <span className="hint">{row.model}</span>
          </>
        ),
        'Last contact': (row) => (row.lastContact ? formatDate(row.lastContact) : 'Never'),
        'Certificate expiry': (row) => row.certificateExpiry && formatDate(row.certificateExpiry),
        PUK: (row) => (
          <>
            <PukBadge state={row.puk} />
            {row.damaged.length > 0 && (
              <span className="hint error">{count(row.damaged.length, 'damaged record')}</span>
            )}
          </>
        ),
        Actions: (row) => (
          <div className="actions">
            <Button
              isDisabled={NOTHING_TO_REVEAL.includes(row.puk)}
              onPress={() => open(<RevealDialog record={row} />)}
            >
              Reveal PUK
            </Button>
            <Button
              look="icon"
              icon={Pencil}
              aria-label={`Change the holder of ${row.serial}`}
              onPress={() => open(<HolderDialog record={row} />)}
            />
          </div>
        ),
      }}
    />
  );
}

function HolderDialog({ record: { serial, holder } }: { record: InventoryRow }): ReactNode {
  const { values, bind } = useFields({ holder });
  return (
    <FormDialog
      title={`Holder of key ${serial}`}
      action="Change holder"
      submit={() =>
        changingVault(call('setHolder', { ...values, serial })).then(() => 'The holder is changed.')
      }
    >
      <CloseOnLock />
      <TextField
        {...bind('holder')}
        label="Holder"
        error={requiredText(values.holder, 'Enter who holds the key.')}
      />
    </FormDialog>
  );
}
