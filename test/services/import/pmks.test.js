import { expect, test } from 'vitest';
import {
  decimal,
  expectNear,
  FOUR_BARS,
  GROUNDED,
  imported,
  INPUT,
  pmks,
  pmksBody,
  pmksForce,
  pmksJoint,
  pmksLink,
  PRISMATIC,
  readForeign,
  SEALED,
  WELDED,
  withChecks,
} from '../../support/foreign.js';

const FOUR_BAR = FOUR_BARS.pmks;
const NO_GRAVITY = 256;
const crank = [pmksJoint('A', 0, 0, GROUNDED | INPUT), pmksJoint('B', 3, 0)];
const crankAndRod = [pmksLink('AB', 'AB'), pmksLink('BC', 'BC')];

test.each([
  [0, 0.0254, 0.45359237, 0.45359237 * 0.0254 ** 2, 4.4482216152605],
  [1, 0.01, 1e-3, 1e-4, 1],
  [2, 1, 1, 1, 1],
])('the length unit %d decides the units of mass, inertia and force', async (unit, length, mass, inertia, force) => {
  const links = FOUR_BAR.links.with(0, pmksLink('AB', 'AB', { mass: 2, inertia: 3, at: [-1, 10] }));
  const forces = [pmksForce('F1', 'AB', 2, 0, 20, -5, 20, 7)];
  const { series, linkage, at } = await imported(pmks({ ...FOUR_BAR, unit, links, forces }));
  expectNear(at('C'), [80 * length, 70 * length]);
  expect(linkage.links.AB.inertia / inertia).toBeCloseTo(3, 9);
  // The motor holds the weight, 1 unit left of the pivot, and the force, 20 units above it.
  expect(series['driver.torque'][0]).toBeCloseTo(-(2 * mass * 9.81 + 20 * 7 * force) * length, 8);
});

test('the flags give the direction and switch gravity off, and a joint’s own speed overrides the general one', async () => {
  const links = FOUR_BAR.links.with(1, pmksLink('BC', 'BC', { mass: 1 }));
  const clockwise = await imported(pmks({ ...FOUR_BAR, links, flags: 1 | NO_GRAVITY }));
  expect(clockwise.series['link.AB.omega'][0]).toBeCloseTo(-Math.PI, 12);
  expect(clockwise.linkage.gravity).toBeUndefined();
  const joints = FOUR_BAR.joints.with(0, pmksJoint('A', 0, 0, GROUNDED | INPUT, 0, '', '', '', decimal(7.5)));
  expect((await imported(pmks({ ...FOUR_BAR, joints, flags: 1 }))).linkage.driver.speed).toBe('7.5*pi/30');
});

test('a force may turn with its link, or point inwards', async () => {
  const forces = [pmksForce('F1', 'AB', 3, 0, 30, 1, 30, 2), pmksForce('F2', 'CD', 0, 80, 70, 80, 90, 2)];
  const { linkage, notes } = await imported(pmks({ ...FOUR_BAR, forces }));
  expect(linkage.loads).toMatchObject({ F1: { point: 'B', axes: 'link', direction: -90 }, F2: { direction: -90 } });
  expect(notes).toContain('"F2" is drawn pointing inwards');
});

test('both spellings of a slider give the same machine, with a rounded vertical guide made exact', async () => {
  const guide = [0, 4, PRISMATIC | GROUNDED, Math.PI / 2];
  const older = await imported(
    pmks({
      joints: [...crank, pmksJoint('C', 0, 4), pmksJoint('D', ...guide)],
      links: [...crankAndRod, pmksLink('CD', 'CD', { kind: 'YP', mass: 5 })],
    }),
  );
  const joints = [...crank, pmksJoint('C', ...guide, '', '', '', '', decimal(5))];
  expect((await imported(pmks({ joints, links: crankAndRod }))).linkage).toEqual(older.linkage);
  expectNear(older.at('C', 6), [0, 8], 10);
  expect(older.linkage.links.sliderC.mass).toBe(5);
});

const sliderCrank = (...tokens) => ({
  joints: [...crank, pmksJoint('C', 8, 0, PRISMATIC | GROUNDED, 0, '', '', '', ...tokens)],
  links: crankAndRod,
});

test('a slider’s mass follows its speed, and the weld mark and the machine’s name after it are no masses', async () => {
  const { series } = await imported(pmks(sliderCrank('', decimal(2), decimal(1), 'Press')));
  // At the dead centre the slider's acceleration is rω²(1 + r/l).
  expect(Math.abs(series['joint.B.fx'][0])).toBeCloseTo(2 * 3 * Math.PI ** 2 * (1 + 3 / 5), 7);
  expect((await imported(pmks(sliderCrank('', '', decimal(1), 'Press')))).types).toEqual(['pin', 'pin', 'slot']);
});

test.each([
  [sliderCrank('0', '0~3', '0~2', '0'), 'The friction in the joints was left out.'],
  [sliderCrank('0', '1', '1', '2~5e-7'), 'The friction in the joints was left out.'],
  [{ ...sliderCrank(), tail: ['JA', 'G1~e30'] }, 'The gears were left out.'],
  [{ ...sliderCrank(), tail: ['T1e30'] }, 'load cases were left out.'],
])('friction, gears and load cases are listed as left out (%#)', async (parts, note) => {
  const { notes, linkage } = await imported(pmks(parts));
  expect(notes).toContain(note);
  expect(linkage).toEqual((await imported(pmks(sliderCrank()))).linkage);
});

test.each([
  ['Y', 7, [10, 0]],
  ['A', (2 * 30 ** 2) / 12, [15, 0]],
  ['M', (2 * 30 ** 2) / 12, [10, 0]],
  ['G', 7, [15, 0]],
  ['1', 7, [10, 0]],
])('the flag %s says which of a bar’s stored inertia and centre are automatic', async (flag, inertia, centre) => {
  const links = FOUR_BAR.links.with(0, pmksLink('AB', 'AB', { kind: `${flag}R`, mass: 2, inertia: 7, at: [0, 10] }));
  const { linkage, notes } = await imported(pmks({ ...FOUR_BAR, links }));
  expectNear([linkage.links.AB.inertia, ...linkage.links.AB.centre], [inertia, ...centre]);
  expect(notes.includes('calculated as in PMKS+')).toBe('AMG'.includes(flag));
});

test('an automatic link of three joints is a plate, and a welded one is the sum of its parts', async () => {
  const crankOf = async (parts, ...more) => {
    const body = pmksLink('ABE', 'ABE', { kind: 'AR', mass: 6, inertia: 99, parts });
    const joints = [...crank, pmksJoint('E', 0, 6)];
    const { inertia, centre } = (await imported(pmks({ joints, links: [body, ...more] }))).linkage.links.ABE;
    return [inertia, ...centre];
  };
  expectNear(await crankOf([]), [(6 * (3 ** 2 + 6 ** 2)) / 18, 1, 2]);
  const bars = [pmksLink('AB', 'AB', { kind: 'aR', mass: 2 }), pmksLink('AE', 'AE', { kind: 'aR', mass: 4 })];
  const aboutPivot = (2 * 3 ** 2 + 4 * 6 ** 2) / 3;
  expectNear(await crankOf(['AB', 'AE'], ...bars), [aboutPivot - 6 * (0.5 ** 2 + 2 ** 2), 0.5, 2]);
});

test('a welded slider keeps its link from turning, and a slot on a carrier ignores its angle', async () => {
  const joints = [
    ...[crank[0], pmksJoint('B', 3, 0, PRISMATIC, 0.7, 'CDE', 'C', 'D')],
    ...[pmksJoint('C', 3, -5), pmksJoint('D', 3, 5), pmksJoint('E', 9, 0, PRISMATIC | GROUNDED | WELDED)],
  ];
  const { series, types } = await imported(pmks({ joints, links: [crankAndRod[0], pmksLink('CDE', 'CDE')] }));
  expect(types).toEqual(['pin', 'slot', 'slider']);
  expectNear(
    series['point.E.x'],
    Array.from({ length: 25 }, (_, i) => 6 + 3 * Math.cos((i * Math.PI) / 12)),
  );
});

test('a parallelogram that rounding has spoilt is restored', async () => {
  const joints = [
    crank[0],
    pmksJoint('B', 0.866, 0.5),
    pmksJoint('C', 3.867, 0.833),
    pmksJoint('D', 3, 0.334, GROUNDED),
  ];
  const { structure, notes } = await imported(pmks({ ...FOUR_BAR, joints }));
  expect(structure.grashof).toBe('parallelogram');
  expect(notes).toContain('made an exact one');
});

test('a driven cylinder moves within its barrel, from the drawn pose', async () => {
  const piston = pmksJoint('C', 1.6, -1.8, PRISMATIC | WELDED | SEALED | INPUT, 0, 'AB', 'A', 'B');
  const joints = [
    pmksJoint('A', 0, -3, GROUNDED),
    pmksJoint('B', 2.4, -1.2),
    piston,
    pmksJoint('D', 4, 0),
    pmksJoint('E', 0, 0, GROUNDED),
  ];
  const links = [pmksLink('AB', 'AB'), pmksLink('CD', 'CD'), pmksLink('DE', 'DE')];
  const { summary } = await imported(pmks({ joints, links, speed: 0.25 }));
  expectNear(
    ['minPosition', 'maxPosition', 'peakSpeed'].map((key) => summary[`driver.actuator.${key}`]),
    [-1.94, 0.94, 0.25],
    3,
  );
});

test('the input may be a pin between two moving links, and each machine has its own', async () => {
  const joints = [
    ...[pmksJoint('A', 0, 0, GROUNDED), pmksJoint('B', 0, 30, INPUT), ...FOUR_BAR.joints.slice(2)],
    ...[pmksJoint('E', 200, 0, GROUNDED | INPUT), pmksJoint('F', 210, 0)],
  ];
  const { series, linkage } = await imported(pmks({ joints, links: [...FOUR_BAR.links, pmksLink('EF', 'EF')] }));
  expect(Object.values(linkage.drivers).map(({ joint }) => joint)).toEqual(['B', 'E']);
  expect(series['link.BC.omega'][4] - series['link.AB.omega'][4]).toBeCloseTo(Math.PI, 9);
});

test('an input that cannot turn fully rocks between its limit positions', async () => {
  const joints = [
    pmksJoint('A', 0, 0, GROUNDED),
    ...FOUR_BAR.joints.slice(1, 3),
    pmksJoint('D', 100, 0, GROUNDED | INPUT),
  ];
  const { summary, notes } = await imported(pmks({ ...FOUR_BAR, joints }));
  const [coupler, rocker] = [Math.hypot(80, 40), Math.hypot(20, 70)];
  const angleAt = (reach) => (Math.acos((100 ** 2 + rocker ** 2 - reach ** 2) / (200 * rocker)) * 180) / Math.PI;
  expect(summary['driver.motor.stroke']).toBeCloseTo(0.96 * (angleAt(coupler + 30) - angleAt(coupler - 30)), 1);
  expect(notes).toContain('cannot turn fully');
});

test('a welded body is one link, whatever its id, its name and its parts', async () => {
  const parts = [
    pmksLink('p', ['B', 'A1'], { kind: 'NR', mass: 9 }),
    pmksLink('q', ['A1', 'C'], { kind: '5R', mass: 9 }),
  ];
  const body = pmksLink('XY', ['B', 'A1', 'A1', 'C'], { kind: '1R', name: '', mass: 4, parts: ['p', 'q'] });
  const { linkage } = await imported(
    pmks({
      joints: [...FOUR_BAR.joints, pmksJoint('A1', 30, 80, WELDED)],
      links: [...FOUR_BAR.links.with(1, body), ...parts],
      forces: [pmksForce('F1', 'q', 2, 30, 80, 30, 0, 1)],
    }),
  );
  expect(Object.keys(linkage.links)).toEqual(['frame', 'AB', 'XY', 'CD']);
  expect(linkage).toMatchObject({ links: { XY: { mass: 4 } }, loads: { F1: { link: 'XY', point: 'A1' } } });
});

test('the tail gives exact numbers, with dots in them', async () => {
  const tail = ['JA', 'PJC~0~80.00012345', 'PLBC~0~1.5e-5', 'PI~0~12.5'];
  const { at, linkage } = await imported(pmks({ ...FOUR_BAR, tail }));
  expectNear(at('C'), [80.00012345, 70], 9);
  expect(linkage).toMatchObject({ links: { BC: { mass: 1.5e-5 } }, driver: { speed: '12.5*pi/30' } });
});

test('a link is read with escapes, line breaks and a backdrop, and so are the layouts of 2024 and 2023', async () => {
  const { linkage } = await imported(pmks(FOUR_BAR));
  const link = `https://pmks.example/?${encodeURIComponent(pmks(FOUR_BAR))}#backdrop`;
  const nameless = pmksBody(FOUR_BAR)
    .replace(/\.(\w+),[A-D]+,/g, '.$1,')
    .replace('2011.', '201.AB,BC,CD.')
    .slice(0, -2);
  for (const text of [link, link.replace(/.{72}/g, '$&\r\n'), withChecks(pmksBody(FOUR_BAR)), withChecks(nameless)]) {
    expect((await imported(text)).linkage).toEqual(linkage);
  }
});

test.each([
  [pmks(FOUR_BAR).slice(0, -20), /checksum/],
  [pmks(FOUR_BAR).replace('c5cae9', 'c5cae8'), /checksum/],
  ['https://pmks.example/?j=a,0,0&l=ab', /before June 2023/],
  [pmks({ ...FOUR_BAR, links: [pmksLink('AB', 'AZ')] }), /refers to "Z", but does not define it/],
  [pmks({ ...FOUR_BAR, joints: ['0A,A,1!,0,0'] }), /In the joint "A", "1!" is not a number/],
  [pmks({ ...FOUR_BAR, tail: ['PJC~0~1e999'] }), /"1e999" is not a number/],
  [pmks({ ...FOUR_BAR, unit: 7 }), /layout that Linkwright does not know/],
])('a bad payload is refused with its cause (%#)', (text, message) =>
  expect(readForeign(text)).rejects.toThrow(message),
);
