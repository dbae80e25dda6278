import fc from 'fast-check';
import { expect, test } from 'vitest';
import { distance, dot, toLocal, toWorld, unitVector } from '../../../../shared/basics/geometry.ts';
import { POSE_SERIES, poseAt } from '../../../../shared/presentation/drawing/mechanism/pose.ts';
import { distanceToLine, encloses, hullOfDiscs } from '../../../../shared/presentation/drawing/solids/contour.ts';
import { solidsOf } from '../../../../shared/presentation/drawing/solids/solids.ts';
import { parseProject } from '../../../../shared/project/parse.ts';
import { analyseProject } from '../../../../src-main/solver/analyse.ts';
import { exampleText } from '../../../support/files.js';

const example = (id) => parseProject(exampleText(id));

function solve(project, sizes) {
  const analysis = analyseProject(project, { series: POSE_SERIES, steps: 72 });
  const { linkage, series } = analysis;
  const made = solidsOf(linkage, analysis, sizes);
  const index = (id) => linkage.links.findIndex((link) => link.id === id);
  /** A point of one link, given in millimetres, in the axes of another. */
  const seen = (row, viewer, link, at) => {
    const pose = poseAt(linkage, series, row).map(({ origin, angle }) => ({
      origin: origin.map((x) => 1e3 * x),
      angle,
    }));
    return toLocal(pose[index(viewer)], toWorld(pose[index(link)], at));
  };
  return { ...made, analysis, seen, of: (id) => made.solids.filter(({ link }) => link === index(id)) };
}

/** With the circular segment on each chord. */
function areaOf({ type, radius, points, bulges = [] }) {
  if (type === 'circle') return Math.PI * radius ** 2;
  return points.reduce((sum, from, i) => {
    const [to, turn] = [points[(i + 1) % points.length], 4 * Math.atan(bulges[i] ?? 0)];
    const segment = turn && ((distance(from, to) / (2 * Math.sin(turn / 2))) ** 2 * (turn - Math.sin(turn))) / 2;
    return sum + (from[0] * to[1] - from[1] * to[0]) / 2 + segment;
  }, 0);
}

const ROWS = Array.from({ length: 24 }, (_, i) => 3 * i);
const SIZES = { width: 0.01, hole: 0.004 };
const closed = ({ points }) => [...points, points[0]];

function fourBar(coupler = {}, slot = undefined) {
  const pin = (point, ...links) => ({ type: 'pin', links, point });
  const links = {
    frame: { points: { O: [0, 0], ...(!slot && { D: [0.1, 0] }) } },
    crank: { points: { O: [0, 0], A: [0.03, 0] } },
    coupler: { points: { A: [0, 0], B: [0.1, 0] }, ...coupler },
    ...(!slot && { rocker: { points: { D: [0, 0], B: [0.08, 0] } } }),
  };
  const output = slot
    ? { slot: { type: 'slot', links: ['frame', 'coupler'], point: 'B', ...slot } }
    : { B: pin('B', 'coupler', 'rocker'), D: pin('D', 'frame', 'rocker') };
  const joints = { O: pin('O', 'frame', 'crank'), A: { ...pin('A', 'crank', 'coupler'), radius: 0.003 }, ...output };
  const linkage = { links, joints, driver: { joint: 'O', speed: 1 }, near: { B: [0.11, 0.07] } };
  return { format: 'linkwright', version: 1, name: '', linkage };
}

test('the hull of any discs reaches exactly as far as they do, in every direction', () => {
  const whole = fc.integer({ min: -3, max: 3 });
  const disc = fc.record({ centre: fc.tuple(whole, whole), radius: fc.constantFrom(0, 1, 1, 2.5) });
  const property = fc.property(fc.array(disc, { maxLength: 9 }), (more) => {
    const discs = [{ centre: [0, 0], radius: 1 }, ...more];
    const hull = hullOfDiscs(discs, { layer: '' });
    const reach = (angle) => Math.max(...discs.map(({ centre, radius }) => dot(centre, unitVector(angle)) + radius));
    // Cauchy's formula gives a convex shape's area from its reach.
    const reaches = Array.from({ length: 1441 }, (_, i) => reach(i / 4));
    const step = Math.PI / 720;
    const area = reaches
      .slice(1)
      .reduce((sum, h, i) => sum + ((h ** 2 - ((h - reaches[i]) / step) ** 2) * step) / 2, 0);
    expect(areaOf(hull) / area).toBeCloseTo(1, 2);
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test.each([
  [{}, 100 * 10 + Math.PI * 25],
  [{ mass: 1, body: { shape: 'bar', width: 0.02 } }, 100 * 20 + Math.PI * 100],
  [{ mass: 1, body: { shape: 'rod', diameter: 0.02, length: 0.15 } }, 150 * 20],
  [{ mass: 1, body: { shape: 'disc', diameter: 0.3 } }, Math.PI * 150 ** 2],
  [
    { points: { A: [0, 0], B: [0.1, 0], C: [0, 0.075] }, mass: 1, body: { shape: 'plate', margin: 0.008 } },
    3750 + 300 * 8 + Math.PI * 64,
  ],
])('a link has the area of its body, or of the default width (%#)', (coupler, area) => {
  const [{ outline, details }] = solve(fourBar(coupler), SIZES).of('coupler');
  expect(areaOf(outline)).toBeCloseTo(area, 6);
  expect(details.map(({ centre, radius }) => [...centre, radius])).toEqual([
    [0, 0, 3],
    [100, 0, 2],
  ]);
});

const onArc = (angle) => unitVector(angle).map((value, i) => 0.08 * value + (i === 0 ? 0.1 : 0));

test.each([
  ['straight', { through: [0, 0.02], ends: [0.06, 0.14] }, 80],
  ['circular', { centre: [0.1, 0], radius: 0.08, arc: [60, 150] }, 40 * Math.PI],
  ['curved', { curve: Array.from({ length: 19 }, (_, i) => onArc(60 + 5 * i)) }, 40 * Math.PI],
  ['open-ended', { centre: [0.1, 0], radius: 0.08 }],
])('a %s slot is as wide as its pin, and holds it all through the cycle', (_, slot, length) => {
  const { of, seen, warnings } = solve(fourBar({}, slot), SIZES);
  const [{ outline, details }] = of('frame');
  const cut = details.find(({ type }) => type === 'polyline');
  if (length) expect(areaOf(cut) / (4 * length + 4 * Math.PI)).toBeCloseTo(1, 3);
  for (const row of ROWS) {
    const centre = seen(row, 'frame', 'coupler', [100, 0]);
    expect(encloses(cut, { centre, radius: 1 }) && encloses(outline, { centre, radius: 4 })).toBe(true);
  }
  expect(warnings).toEqual([]);
});

test('two pins that run along one line share a slot', () => {
  const project = fourBar({}, { through: [0, 0], angle: 0, ends: [0.06, 0.14] });
  const { links, joints, near } = project.linkage;
  links.coupler.points.C = [0.05, 0];
  links.arm = { points: { C: [0, 0], E: [0.08, 0] } };
  joints.C = { type: 'pin', links: ['coupler', 'arm'], point: 'C' };
  joints.second = {
    type: 'slot',
    links: ['frame', 'arm'],
    point: 'E',
    through: [0, 0],
    angle: 180,
    ends: [-0.17, -0.09],
  };
  near.E = [0.16, 0];
  const { of, warnings } = solve(project, SIZES);
  const slots = of('frame')[0].details.filter(({ type }) => type === 'polyline');
  expect(slots.map(areaOf)).toEqual([expect.closeTo(4 * (170 - 60) + 4 * Math.PI, 6)]);
  expect(warnings).toEqual([]);
});

test('a block fits its window all through the cycle', () => {
  const { of, seen } = solve(example('shaper'));
  const window = of('lever')[0].details.find(({ type }) => type === 'polyline');
  for (const row of ROWS) {
    for (const at of of('block')[0].outline.points) {
      const centre = seen(
        row,
        'lever',
        'block',
        at.map((value) => 0.9999 * value),
      );
      expect(encloses(window, { centre, radius: 0 })).toBe(true);
    }
  }
});

test.each([false, true])('the roller touches a turned cam’s profile at every position (groove: %s)', (groove) => {
  const project = example('valve-train');
  Object.assign(project.linkage.joints.lobe, { phase: 40, groove });
  const { of, seen, analysis } = solve(project);
  const [cam, ...others] = of('camshaft');
  const walls = groove ? cam.details.filter(({ layer }) => layer === 'groove') : [cam.outline];
  expect([others.length, walls.length]).toEqual([0, groove ? 2 : 1]);
  for (const row of ROWS) {
    for (const wall of walls) {
      const gap = distanceToLine(seen(row, 'camshaft', 'tappet', [0, 0]), closed(wall));
      expect(gap).toBeCloseTo(1e3 * analysis.cams[0].roller.rollerRadius, 2);
    }
  }
});

test('a cam that cannot hold its link’s other points is a piece of its own', () => {
  const project = example('valve-train');
  project.linkage.links.camshaft.points.Z = [0.09, 0];
  expect(
    solve(project)
      .of('camshaft')
      .map(({ joint }) => joint),
  ).toEqual([undefined, 'lobe']);
});

test('the teeth of two gears interleave without overlapping', () => {
  const project = example('geared-five-bar');
  const { links } = Object.values(project.linkage.joints).find(({ type }) => type === 'gear');
  const { of, seen } = solve(project);
  const [first, second] = links.map((id) => of(id).at(-1).outline);
  const tips = Math.max(...second.points.map((at) => Math.hypot(...at)));
  for (const row of [0, 7]) {
    const near = first.points.map((at) => seen(row, links[1], links[0], at)).filter((at) => Math.hypot(...at) < tips);
    expect(near.length).toBeGreaterThan(10);
    expect(near.filter((centre) => encloses(second, { centre, radius: 0.01 }))).toEqual([]);
  }
});

test('a spring has its holes, and openings that meet or teeth that are missing are reported', () => {
  const project = fourBar({ points: { A: [0, 0], B: [0.1, 0], S: [0.004, 0] } });
  project.linkage.loads = {
    s: { type: 'spring', links: ['coupler', 'frame'], points: ['S', 'D'], length: 0.1, stiffness: 1 },
  };
  expect(solve(project, SIZES).warnings[0].en).toMatch(/"coupler", the openings "A", "S" run into each other/);
  expect(solve(example('opposed-piston-engine')).warnings[0].en).toContain('teeth of the link "crank" are not drawn');
});
