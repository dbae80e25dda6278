import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { setAt } from '../../shared/edit/values.ts';
import { analyse } from '../../src-main/solver/analyse.ts';
import { root } from '../support/files.js';
import { exampleProject, fourBar, sliderCrank } from '../support/linkages.js';

const CODES = ['mass-without-centre', 'friction-without-radius'];
const PLAIN = sliderCrank(0.1, 0.4, { speed: 10 });

const withKeys = (project, path, values) =>
  Object.entries(values).reduce((next, [key, value]) => setAt(next, ['linkage', ...path, key], value), project);
const warningsOf = (project, options) => analyse(project, options).warnings.filter(({ code }) => CODES.includes(code));
const cured = (project, { changes }) => changes.reduce((next, { path, value }) => setAt(next, path, value), project);

describe('mass-without-centre', () => {
  const project = withKeys(PLAIN, ['links', 'rod'], { mass: 3 });

  it('names the link and where its mass is taken to be', () => {
    expect(warningsOf(project)).toMatchObject([
      { code: CODES[0], subject: 'link.rod', message: expect.stringMatching(/"rod".* at point A/) },
    ]);
    expect(warningsOf(project, { language: 'uk' })[0].message).toMatch(/«шатун».* в точці A/);
  });

  it('is cured by a uniform bar, or by keeping the results as they are', () => {
    const [bar, kept] = warningsOf(project)[0].cures.map((cure) => cured(project, cure));
    const byHand = withKeys(project, ['links', 'rod'], { centre: [0.2, 0], inertia: 0.04 });
    expect([bar, kept].flatMap((one) => warningsOf(one))).toEqual([]);
    expect(analyse(bar).series['driver.torque'][50]).toBeCloseTo(analyse(byHand).series['driver.torque'][50], 12);
    expect(analyse(kept).series).toEqual(analyse(project).series);
  });

  it.each([
    ['a link that slides', withKeys(PLAIN, ['links', 'ram'], { mass: 1, points: { B: [0, 0], T: [0.1, 0] } })],
    ['a parallelogram’s coupler', withKeys(fourBar(1, 3, 1, 3, { start: 30 }), ['links', 'coupler'], { mass: 1 })],
    ['a counterweight alone', withKeys(PLAIN, ['links', 'crank'], { counterweight: { mass: 1, at: [-0.1, 0] } })],
    ['a mass of zero', withKeys(PLAIN, ['links', 'rod'], { mass: 0 })],
    ['the frame', withKeys(fourBar(1, 3, 3, 3), ['links', 'frame'], { mass: 1 })],
  ])('is not given for %s', (_, quiet) => expect(warningsOf(quiet)).toEqual([]));
});

describe('friction-without-radius', () => {
  const rubbing = (project, id) => withKeys(project, ['joints', id], { friction: 0.1 });
  const project = ['A', 'B', 'guide'].reduce(rubbing, withKeys(PLAIN, ['links', 'ram'], { mass: 1 }));

  it('names each pin, and is cured for one or for all', () => {
    const warnings = warningsOf(project);
    expect(warnings.map(({ code, subject }) => [code, subject])).toEqual(
      ['A', 'B'].map((id) => [CODES[1], `joint.${id}`]),
    );
    const [one, all] = warnings[0].cures.map((cure) => cured(project, cure));
    expect([one, all].map((left) => warningsOf(left).map(({ subject }) => subject))).toEqual([['joint.B'], []]);
    expect(warnings[0].cures[0].label.en).toBe('Set the radius to 10 mm');
    expect(analyse(all).summary['friction.work']).toBeGreaterThan(analyse(project).summary['friction.work']);
  });
});

it('no example has either warning', () => {
  const ids = readdirSync(join(root, 'examples')).map((file) => file.replace(/\.linkwright$/, ''));
  expect(ids.filter((id) => warningsOf(exampleProject(id), { steps: 12 }).length > 0)).toEqual([]);
});
