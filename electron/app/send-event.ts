import type { BrowserWindow } from 'electron';
import { EVENT_CHANNEL } from '../../shared/channels';
import type { BridgeEvent } from '../../shared/contract';

export function sendEvent(window: BrowserWindow, event: BridgeEvent): void {
  if (!window.isDestroyed()) window.webContents.send(EVENT_CHANNEL, event);
}
