import { expect } from 'vitest';
import { appTest } from '../support/app.js';
import { editorOf } from '../support/drawing.js';
import { sliderCrank } from '../support/linkages.js';

appTest(
  'masses, gravity and friction get safe defaults',
  { text: JSON.stringify(sliderCrank(0.1, 0.4)) },
  async (app) => {
    const { page } = app;
    const editor = editorOf(app);
    const { properties } = editor;
    const arrow = page.locator('.editor .gravity');

    await editor.select('rod');
    await editor.fill({ Mass: '3' });
    await properties.getByText('A uniform bar between A and B is assumed.').waitFor();
    expect(await properties.getByLabel('Moment of inertia', { exact: true }).getAttribute('placeholder')).toBe('0.04');
    await editor.fill({ 'Length AB': '600 mm' });
    await properties.getByPlaceholder('0.09').waitFor();

    expect(await arrow.count()).toBe(0);
    await page.getByRole('button', { name: 'Gravity', exact: true }).click();
    await arrow.getByText('9.81 m/s²').waitFor();

    await editor.select('Joints');
    await editor.fill({ 'Friction coefficient': '0.1' });
    await properties.getByText('Enter the pin radius for "O", "A", "B".').waitFor();
    await editor.fill({ 'Pin radius': '8 mm' });
    await properties.getByText('Enter the pin radius for "O", "A", "B".').waitFor({ state: 'detached' });

    const { links, joints, gravity } = (await editor.project()).linkage;
    expect([links.rod.body, gravity]).toEqual([{ shape: 'bar' }, [0, -9.81]]);
    expect(Object.values(joints).map(({ friction, radius }) => [friction, radius])).toEqual([
      ...Array(3).fill([0.1, 0.008]),
      [0.1, undefined],
    ]);

    await editor.startAfresh();
    await arrow.waitFor();
    await editor.tool('Ground pivot');
    await editor.click([0, 0]);
    expect((await editor.project()).linkage.gravity).toEqual([0, -9.81]);
  },
);
