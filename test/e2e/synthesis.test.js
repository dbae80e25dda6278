import { expect } from 'vitest';
import { analyse, parseProject } from '../../src-main/index.ts';
import { appTest } from '../support/app.js';
import { tracedErrors } from '../support/coupler-curves.js';
import { button } from '../support/window.js';

appTest(
  'a pasted path gives a gallery, and a click opens a design that traces it',
  {},
  async ({ page, command, saved }) => {
    const angles = Array.from({ length: 12 }, (_, i) => (Math.PI * i) / 6);
    const target = { x: angles.map((t) => 0.1 * Math.cos(t)), y: angles.map((t) => 0.04 * Math.sin(t)) };
    await command('synthesise');
    const dialog = page.getByRole('dialog', { name: 'Synthesis from a path or poses' });
    for (const name of ['Four-bar', 'Inverted slider-crank', 'Geared five-bar', 'Stephenson six-bar'])
      await dialog.getByRole('checkbox', { name, exact: true }).uncheck();

    await button(dialog, 'Table…').click();
    const table = page.getByRole('dialog', { name: 'Target' });
    const rows = target.x.map((x, i) => `${x.toFixed(6)}\t${target.y[i].toFixed(6)}`);
    await table.getByRole('textbox').fill(['x (m)\ty (m)', ...rows].join('\n'));
    await button(table, 'Import').click();
    await dialog.getByText('Best first.').waitFor();
    expect(await dialog.getByRole('checkbox', { name: 'Closed path' }).isChecked()).toBe(true);

    await dialog.locator('[data-design]').first().click();
    await dialog.waitFor({ state: 'detached' });
    const { name, bytes } = await saved(() => command('save'));
    const { rms, size } = tracedErrors(analyse(parseProject(Buffer.from(bytes).toString())).series, target);
    expect(name).toBe('Slider-crank.linkwright');
    expect(rms / size).toBeLessThan(0.01);
  },
);
