import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { appTest } from '../support/app.js';
import { brake, rotor } from '../support/drives.js';
import { statusLine, textOf } from '../support/window.js';

const STALLS = readFileSync(new URL('../data/faults/motor-stalls.linkwright', import.meta.url), 'utf8');
const PEAK = 'cannot carry the peak load';

appTest(
  'a warning is shown once and in full on every tab, and its cure is one step',
  { text: STALLS },
  async ({ page, command }) => {
    await textOf(statusLine(page)).toContain('The machine stalls');
    for (const tab of await page.getByRole('tab').all()) {
      await tab.click();
      const warning = page.locator('.notice', { hasText: PEAK });
      expect(await warning.count()).toBe(1);
      const isWhole = (line) => {
        const [own, area] = [line, line.closest('footer')].map((element) => element.getBoundingClientRect());
        return own.top >= area.top && own.bottom <= innerHeight && line.scrollWidth <= line.clientWidth;
      };
      expect(await warning.evaluate(isWhole)).toBe(true);
    }
    await page.getByRole('tab').first().click();
    for (const name of [/^Add a flywheel/, /^Use the motor/]) {
      await statusLine(page).getByRole('button', { name }).click();
      await textOf(statusLine(page)).not.toMatch(/stalls|peak load|Checking/);
      await command('undo');
      await textOf(statusLine(page)).toContain(PEAK);
    }
  },
);

const WEAK = JSON.stringify(rotor(1, 10, brake(-8), { motor: { type: 'constant', torque: 5 } }));

appTest(
  'a stall that only the equation of motion shows is found without its view',
  { text: WEAK },
  async ({ page }) => {
    await textOf(statusLine(page)).toContain('The machine stalls');
    await page.addInitScript(() => {
      const observer = new MutationObserver(() => (window.saidSolved ||= /Solved/.test(document.body?.innerText)));
      observer.observe(document, { subtree: true, childList: true, characterData: true });
    });
    await page.reload();
    await textOf(statusLine(page)).toContain('The machine stalls');
    expect(await page.evaluate(() => window.saidSolved)).toBe(false);
  },
);
