import { expect } from 'vitest';
import { parseProject } from '../../src-main/index.ts';
import { appTest } from '../support/app.js';
import { exampleText } from '../support/files.js';
import { block, button, enter, parameter, soon, standAt, textOf } from '../support/window.js';

const project = parseProject(exampleText('warp-driver'));
const parameters = {
  gap: { value: 'l1+0.2', unit: 'm' },
  J: { value: 4.724912345e-6, unit: 'kg·m²' },
  ...project.parameters,
};
const text = JSON.stringify({ ...project, parameters });

appTest('a new user types in engineering units', { text, units: 'default' }, async ({ page, command, saved }) => {
  const [gap, inertia] = [parameter(page, 'gap'), parameter(page, 'J')];
  const stored = async () => parseProject(String((await saved(() => command('saveAs'))).bytes)).parameters;
  await standAt(page, 30);
  expect(await parameter(page, 'l1').inputValue()).toBe('78');
  expect(await gap.inputValue()).toBe('l1+0.2 m');
  expect(await inertia.inputValue()).toMatch(/^4\.72\d*e-6$/);
  expect(await inertia.evaluate((input) => input.scrollWidth - input.clientWidth)).toBe(0);

  for (const field of [gap, inertia]) {
    await field.press('End');
    await field.press('1');
    await field.press('Backspace');
    await field.blur();
  }
  expect(await stored()).toEqual(parameters);

  await enter(gap, 'l1 + 5 kg');
  await textOf(page.locator('[data-parameter=gap]').getByRole('alert')).toContain('"kg" is not a valid unit');
  await enter(gap, '2*(l1+5)');
  await textOf(page.locator('[data-parameter=gap]')).toContain('= 166 mm');
  expect((await stored()).gap.value).toBe('2*(l1+5 mm)');

  await button(page, 'Units, language and theme').click();
  await page.getByRole('combobox', { name: 'Unit set' }).selectOption({ label: 'Inch-pound' });
  await soon(() => parameter(page, 'l1').inputValue()).toBe('3.07087');
  await textOf(block(page, 'headline')).toContain('lbf·in');
});
