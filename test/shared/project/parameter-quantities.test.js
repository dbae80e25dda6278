import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parameterQuantities } from '../../../shared/project/parameter-quantities.ts';
import { parseProject } from '../../../shared/project/parse.ts';

function quantitiesOf(parameters, linkage) {
  return Object.fromEntries(parameterQuantities({ format: 'linkwright', version: 1, name: '', parameters, linkage }));
}
const withPoint = (at) => ({ links: { frame: { points: { O: at } } } });

test('the warp driver’s bare parameters get their units from their uses', () => {
  const project = parseProject(readFileSync(new URL('../../data/cases/warp-driver.json', import.meta.url), 'utf8'));
  const lengths = Object.fromEntries(['l1', 'l2', 'l3', 'l4', 'l5'].map((name) => [name, 'length']));
  expect(Object.fromEntries(parameterQuantities(project))).toEqual({
    ...lengths,
    omega: 'angularVelocity',
    m2: 'mass',
    m3: 'mass',
  });
});

test('sums, projections and definitions carry a quantity', () => {
  const parameters = { a: 1, b: 'c + 1', c: 1, r: 1, tilt: 30 };
  const lengths = { a: 'length', b: 'length', c: 'length', r: 'length' };
  expect(quantitiesOf(parameters, withPoint(['-a + b', 'r*sin(tilt)']))).toEqual({ ...lengths, tilt: 'angle' });
});

test('nothing is guessed from a product, a disagreement or a unit of the parameter’s own', () => {
  const parameters = { d: 1, n: 1, both: 1, own: { value: 1, unit: 'mm' } };
  const driver = { joint: 'O', speed: 'n*pi/30', start: 'both' };
  expect(quantitiesOf(parameters, { ...withPoint(['d/1000 + own', 'both']), driver })).toEqual({});
});

test('a piston’s pressure is not taken for a force', () => {
  const gas = { type: 'force', link: 'frame', point: 'O', direction: 0, magnitude: 'p', bore: 'd' };
  expect(quantitiesOf({ p: 1, d: 1 }, { loads: { gas } })).toEqual({ d: 'length' });
});
