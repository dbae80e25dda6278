import { describe, expect, it } from 'vitest';
import { linkageOf } from '../../../shared/edit/draft.ts';
import { setInJoints, valuesInJoints } from '../../../shared/edit/friction.ts';
import { setAt } from '../../../shared/edit/values.ts';
import { setField } from '../../../src-renderer/edit/blank.ts';
import { hasGravity, switchGravity, withDefaultGravity } from '../../../src-renderer/edit/gravity.ts';
import { massPropertiesOf, setMassSource, setShape } from '../../../src-renderer/edit/mass.ts';
import { rename } from '../../../src-renderer/edit/naming.ts';
import { remove } from '../../../src-renderer/edit/remove.ts';
import { sliderCrank } from '../../support/linkages.js';

const at = (link, ...keys) => ['linkage', 'links', link, ...keys];
const BARS = sliderCrank(0.1, 0.6);
const WITH_PLATE = setAt(BARS, at('rod', 'points', 'P'), [0.3, 0.3]);
const typeMass = (project, link, mass) => setField(project, at(link, 'mass'), mass);

describe('typing a mass', () => {
  it('assumes a uniform bar or plate, or a mass at a block’s point', () => {
    const inLine = setAt(BARS, at('rod', 'points', 'P'), [0.2, 0]);
    const block = setAt(BARS, at('ram', 'points', 'B'), [0.1, 0.2]);
    const typed = (project, link) => massPropertiesOf(typeMass(project, link, 2), link);
    expect(typed(inLine, 'rod')).toEqual({ mass: 2, centre: [0.3, 0], inertia: 0.06 });
    expect(typed(WITH_PLATE, 'rod')).toEqual({ mass: 2, centre: [0.3, 0.1], inertia: 0.04 });
    expect(typed(block, 'ram')).toEqual({ mass: 2, centre: [0.1, 0.2], inertia: 0 });
  });

  it('assumes nothing where the file already has a mass or a centre', () => {
    for (const saved of [setAt(BARS, at('rod', 'mass'), 1), setAt(BARS, at('rod', 'centre'), [0.1, 0])])
      expect(typeMass(saved, 'rod', 2)).toEqual(setAt(saved, at('rod', 'mass'), 2));
  });

  it('leaves nothing behind when it is cleared', () => {
    expect(typeMass(typeMass(BARS, 'rod', 2), 'rod', undefined)).toEqual(BARS);
  });

  it('replaces a material', () => {
    expect(massPropertiesOf(typeMass(setShape(BARS, 'rod', 'tube'), 'rod', 2), 'rod').mass).toBe(2);
  });
});

describe('a link’s body', () => {
  it('has a mass in every shape and material, on one point, two or three', () => {
    const shapes = ['bar', 'rod', 'tube', 'plate', 'disc'];
    for (const link of ['ram', 'crank', 'rod']) {
      for (const [from, to] of shapes.flatMap((one) => shapes.map((other) => [one, other]))) {
        const changed = setShape(setShape(WITH_PLATE, link, from), link, to);
        const { mass } = massPropertiesOf(changed, link);
        expect(mass).toBeGreaterThan(0);
        for (const source of ['density', 'mass'])
          expect(massPropertiesOf(setMassSource(changed, link, source), link).mass).toBe(mass);
      }
    }
  });

  it('keeps the other coordinate of its centre when one is typed', () => {
    const changed = setField(typeMass(WITH_PLATE, 'rod', 2), at('rod', 'centre', 0), 0.25);
    expect(changed.linkage.links.rod.centre).toEqual([0.25, 0.1]);
  });

  it('leaves its values as numbers when it is removed, without the counterweight', () => {
    const weighted = setAt(typeMass(BARS, 'rod', '1+1'), at('rod', 'counterweight'), { mass: 5, at: [-0.1, 0] });
    const { body, ...left } = setShape(weighted, 'rod', undefined).linkage.links.rod;
    expect([body, left]).toMatchObject([undefined, { mass: '1+1', centre: [0.3, 0], inertia: 0.06 }]);
  });

  it('outlasts the renaming and deleting of points', () => {
    const point = { kind: 'point', name: 'P' };
    for (const plate of [typeMass(WITH_PLATE, 'rod', 2), setShape(WITH_PLATE, 'rod', 'plate')]) {
      expect(massPropertiesOf(rename(plate, point, 'Q'), 'rod')).toEqual(massPropertiesOf(plate, 'rod'));
      expect(massPropertiesOf(remove(plate, point), 'rod').centre).toEqual([0.3, 0]);
    }
  });
});

describe('gravity', () => {
  const empty = { format: 'linkwright', version: 1, name: 'New' };

  it('is on in a new linkage, and stays off in a saved one', () => {
    expect([empty, BARS].map(hasGravity)).toEqual([true, false]);
    expect(linkageOf(withDefaultGravity(empty, BARS)).gravity).toEqual([0, -9.81]);
    expect(withDefaultGravity(BARS, WITH_PLATE)).toBe(WITH_PLATE);
  });

  it('can be switched off before anything is drawn', () => {
    expect(hasGravity(withDefaultGravity(empty, switchGravity(empty, false)))).toBe(false);
    expect(switchGravity(switchGravity(BARS, true), false)).toEqual(BARS);
  });
});

it('sets friction in all the joints that can have it', () => {
  const project = setInJoints(setInJoints(BARS, 'friction', 0.2), 'radius', 0.01);
  const joints = linkageOf(project).joints.map(({ friction, radius }) => [friction, radius]);
  expect(joints).toEqual([...Array(3).fill([0.2, 0.01]), [0.2, undefined]]);
  expect(valuesInJoints(setInJoints(project, 'radius', 0.02, ['A']), 'radius')).toEqual([0.01, 0.02]);
});
