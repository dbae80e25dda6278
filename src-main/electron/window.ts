import { BrowserWindow, nativeTheme, screen } from 'electron';
import { BRIDGE_NAME } from '../../shared/api/bridge.ts';
import type { Notice, Reply } from '../../shared/api/transport.ts';
import { decodeFrame, encodeFrame } from '../../shared/api/wire.ts';
import { packagePath } from '../services/package.ts';
import { isOwnPage } from './security.ts';

export function createWindow(): BrowserWindow {
  const { width, height } = screen.getPrimaryDisplay().workAreaSize;
  return new BrowserWindow({
    title: 'Linkwright',
    icon: packagePath('assets', 'icon.png'),
    width: Math.min(width, 1600),
    height: Math.min(height, 960),
    minWidth: Math.min(width, 900),
    minHeight: Math.min(height, 560),
    // This colour is visible until the page has rendered, so a dark theme starts without a white flash.
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#16191e' : '#ffffff',
    webPreferences: {
      preload: packagePath('dist', 'preload', 'preload.cjs'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
}

export function sendTo(window: BrowserWindow, event: Reply | Notice): void {
  if (!window.isDestroyed()) window.webContents.send(BRIDGE_NAME, encodeFrame(event));
}

/** Forwards messages from the window's own page, and ignores those from any other frame. */
export function listenTo(window: BrowserWindow, listener: (message: unknown) => void): void {
  window.webContents.ipc.on(BRIDGE_NAME, ({ senderFrame }, frame: unknown) => {
    if (isOwnPage(senderFrame?.url) && frame instanceof Uint8Array) listener(decodeFrame(frame));
  });
}
