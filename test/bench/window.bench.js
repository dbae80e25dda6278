import { join } from 'node:path';
import { examplePath, newFolder, removeFolder } from '../support/files.js';
import { browserPath, serve } from '../support/in-browser.js';
import { openBare } from './bare-browser.js';
import { median } from './measure.js';

const WARM_UP = 20;
const EDITS = 60;

/** Runs in the page. Waits for an element, and gives it the focus, which chooses a tab. A plain button is clicked. */
async function use(selector) {
  const deadline = performance.now() + 30_000;
  while (!document.querySelector(selector)) {
    if (performance.now() > deadline) throw new Error(`The window has no ${selector}.`);
    await new Promise(requestAnimationFrame);
  }
  document.querySelector(selector).focus();
  document.querySelector(selector).click();
}

/**
 * Runs in the page. After each key press, `redrawn` resolves with the milliseconds until the frame that holds the new
 * charts has been painted, and with the number of charts that were drawn for it.
 */
function installTimer() {
  const painted = new MessageChannel();
  let drawn;
  function start({ timeStamp }) {
    drawn = new Set();
    window.redrawn = new Promise((resolve) => {
      painted.port1.onmessage = () => resolve({ milliseconds: performance.now() - timeStamp, charts: drawn.size });
    });
  }
  addEventListener('keydown', start, { capture: true });
  // Chart.js clears its canvas as it starts to draw. A message posted within a frame arrives once that is painted.
  const { clearRect } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.clearRect = function (...box) {
    if (drawn?.size === 0) requestAnimationFrame(() => painted.port2.postMessage(null));
    drawn?.add(this.canvas);
    clearRect.apply(this, box);
  };
}

async function timeEdits(page, tab) {
  await page.evaluate(use, `[role=tab][id$=${tab.toLowerCase()}]`);
  await page.evaluate(use, `[role=tabpanel][id$=${tab.toLowerCase()}] canvas[width]`);
  await page.evaluate(use, '[data-parameter=l1] input');
  const edits = [];
  // The first edit is one step aside, so that no timed one brings back the saved text.
  for (let edit = 0; edit < WARM_UP + EDITS; edit++) {
    await page.press(edit === 0 || edit % 2 === 1 ? 'ArrowUp' : 'ArrowDown');
    edits.push(await page.evaluate(() => window.redrawn));
  }
  const timed = edits.slice(WARM_UP);
  const value = median(timed.map(({ milliseconds }) => milliseconds));
  const note = `${median(timed.map(({ charts }) => charts))} charts in view`;
  return { work: `six-bar press, edit to redrawn charts, ${tab} tab`, value, unit: 'ms', target: 50, note };
}

export default async function bench() {
  if (!browserPath) throw new Error('This bench needs Chromium, Chrome or Edge.');
  const folder = newFolder();
  const server = await serve({ file: examplePath('six-bar-press'), dataFolder: join(folder, 'data') });
  let page;
  try {
    page = await openBare(server.address, join(folder, 'profile'));
    await page.evaluate(use, '[aria-label=Pause]');
    await page.evaluate(installTimer);
    return [await timeEdits(page, 'Mechanism'), await timeEdits(page, 'Forces')];
  } finally {
    await Promise.all([page?.close(), server.stop()]);
    removeFolder(folder);
  }
}
