import { app, protocol, session } from 'electron';
import { rendererFile } from '../services/renderer-files.ts';

const SCHEME = 'app';
export const PAGE_URL = `${SCHEME}://linkwright/`;

const NETWORK_URLS = ['http', 'https', 'ws', 'wss'].map((scheme) => `${scheme}://*/*`);

export const isOwnPage = (url: string | undefined): boolean => url?.startsWith(PAGE_URL) ?? false;

/** Must run before the app is ready. */
export function lockDown(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
  // Chromium would otherwise look for a proxy on the network, where the system is set to detect one.
  app.commandLine.appendSwitch('no-proxy-server');
  app.on('web-contents-created', (_event, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.on('will-navigate', (event) => event.preventDefault());
    contents.on('will-frame-navigate', (event) => event.preventDefault());
    contents.on('will-attach-webview', (event) => event.preventDefault());
  });
}

/** Denies the page every permission, and keeps the app off the network. Must run as soon as the app is ready. */
export function restrictSession(): void {
  const { defaultSession } = session;
  // A session downloads a dictionary for each of its languages, even when spell checking is off.
  defaultSession.setSpellCheckerLanguages([]);
  defaultSession.setSpellCheckerEnabled(false);
  defaultSession.webRequest.onBeforeRequest({ urls: NETWORK_URLS }, (_request, respond) => respond({ cancel: true }));
  defaultSession.setPermissionCheckHandler(() => false);
  defaultSession.setPermissionRequestHandler((_contents, _permission, grant) => grant(false));
}

/** Must run once the app is ready. */
export function servePage(): void {
  protocol.handle(SCHEME, async ({ url }) => {
    if (!isOwnPage(url)) return new Response(null, { status: 404 });
    const { body, ...head } = await rendererFile(new URL(url).pathname);
    return new Response(body, head);
  });
}
