import { words } from '../../shared/wording';
import { call } from '../bridge';
import { useOverlays } from '../ui/overlays';

/** A button's action that asks where to save, has the main process write the file, and says so. */
export function useExport(
  operation: 'exportInventory' | 'exportAudit' | 'exportProfile',
  title: string,
  fileName: string,
): () => void {
  const { attempt, announce } = useOverlays();
  return () =>
    attempt(async () => {
      const { id, name } = await call('chooseDestination', { title, fileName });
      await call(operation, { destination: id });
      announce(words.common.savedAs(name));
    });
}
