import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { browserPath, VIEWPORT } from '../support/in-browser.js';

const FLAGS = [
  ...['headless', 'disable-gpu', 'disable-quic', 'no-first-run', 'remote-debugging-pipe', 'disable-dev-shm-usage'],
  ...['disable-background-networking', 'disable-component-update', 'disable-sync', 'disable-extensions', 'lang=en-GB'],
  ...(process.getuid?.() === 0 ? ['no-sandbox'] : []),
].map((flag) => `--${flag}`);

const KEY_CODES = { ArrowUp: 38, ArrowDown: 40 };

/** The DevTools protocol over the browser's pipes, in which a zero byte ends each message. */
function protocolOf(browser) {
  const [, , , requests, replies] = browser.stdio;
  const waiting = new Map();
  let [lastId, unread] = [0, ''];
  replies.setEncoding('utf8').on('data', (text) => {
    const messages = (unread + text).split('\0');
    unread = messages.pop();
    for (const message of messages.map((json) => JSON.parse(json))) waiting.get(message.id)?.(message);
  });
  browser.on('exit', () => waiting.forEach((answer) => answer({ error: { message: 'The browser has closed.' } })));
  return (method, params, sessionId) =>
    new Promise((resolve, reject) => {
      waiting.set(++lastId, ({ result, error }) => (error ? reject(new Error(error.message)) : resolve(result)));
      requests.write(`${JSON.stringify({ id: lastId, method, params, sessionId })}\0`);
    });
}

/**
 * A page with nothing watching it. Playwright always records a page's traffic, which makes the page spell out every
 * result as text, and that would be timed too.
 */
export async function openBare(address, profileFolder) {
  const stdio = ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'];
  const browser = spawn(browserPath, [...FLAGS, `--user-data-dir=${profileFolder}`], { stdio });
  const closed = once(browser, 'close');
  const send = protocolOf(browser);
  const { targetId } = await send('Target.createTarget', { url: 'about:blank' });
  const { sessionId } = await send('Target.attachToTarget', { targetId, flatten: true });
  const tell = (method, params) => send(method, params, sessionId);
  await tell('Emulation.setDeviceMetricsOverride', { ...VIEWPORT, deviceScaleFactor: 1, mobile: false });
  await tell('Emulation.setFocusEmulationEnabled', { enabled: true });
  await tell('Page.navigate', { url: address });
  return {
    async evaluate(work, argument) {
      const expression = `(${work})(${JSON.stringify(argument)})`;
      const answer = await tell('Runtime.evaluate', { expression, awaitPromise: true, returnByValue: true });
      if (answer.exceptionDetails) throw new Error(answer.result.description);
      return answer.result.value;
    },
    async press(key) {
      for (const type of ['rawKeyDown', 'keyUp']) {
        await tell('Input.dispatchKeyEvent', { type, key, code: key, windowsVirtualKeyCode: KEY_CODES[key] });
      }
    },
    close: () => Promise.all([send('Browser.close').catch(() => {}), closed]),
  };
}
