import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { describeSummary } from '../../shared/results/summary.ts';
import { projectText, riseAndReturn, signedDistance, turn } from '../support/cams-and-gears.js';
import { linkwright, scratchFolder } from '../support/cli.js';
import { examplePath } from '../support/files.js';

const DEGREE = Math.PI / 180;

/** The closed polylines on a DXF's layer OUTLINE. */
function outlinesIn(dxf) {
  return dxf
    .split(/^LWPOLYLINE$/m)
    .slice(1)
    .flatMap((entity) => {
      const lines = entity.split('\n').slice(1);
      const pairs = Array.from({ length: lines.length >> 1 }, (_, i) => [Number(lines[2 * i]), lines[2 * i + 1]]);
      const own = pairs.slice(0, pairs.findIndex(([code]) => code === 0) >>> 0);
      const values = (code) => own.filter(([found]) => found === code).map(([, value]) => value);
      const heights = values(20);
      return values(8)[0] === 'OUTLINE' && values(70)[0] === '1'
        ? [values(10).map((x, i) => [Number(x), Number(heights[i])])]
        : [];
    });
}

async function saved(command, file, extension, ...more) {
  const out = join(scratchFolder(), `part.${extension}`);
  const run = await linkwright(command, file, '--out', out, ...more);
  return { ...run, content: run.code === 0 ? readFileSync(out, 'utf8') : undefined };
}

function fileOf(parts) {
  const file = join(scratchFolder(), 'project.linkwright');
  writeFileSync(file, projectText(parts));
  return file;
}

const json = async (...args) => JSON.parse((await linkwright(...args, '--format', 'json')).stdout);

/** The lift fraction of `riseAndReturn` with the cycloidal law. */
function liftAt(angle) {
  const cycloid = (k) => (k <= 0 ? 0 : k >= 1 ? 1 : k - Math.sin(2 * Math.PI * k) / (2 * Math.PI));
  return cycloid(angle / 90) - cycloid((angle - 110) / 70);
}

/** Lowers a roller of radius 10 along its path, from clear of the outline until it touches. */
function lowered(outline, placeAt, clear) {
  let [low, high] = [-0.5, clear];
  while (high - low > 1e-6) {
    const middle = (low + high) / 2;
    if (signedDistance(placeAt(middle), outline) > 10) high = middle;
    else low = middle;
  }
  return high;
}

/** Each follower, with the lift in millimetres at which it rests on an outline. `sense` mirrors an offset. */
const FOLLOWERS = {
  roller: {
    entry: { primeRadius: 0.05, offset: 0.008, rollerRadius: 0.01, segments: riseAndReturn(0.02) },
    stroke: 20,
    rest: (outline, sense) => lowered(outline, (lift) => [8 * sense, Math.sqrt(50 ** 2 - 8 ** 2) + lift], 21),
  },
  flat: {
    entry: { baseRadius: 0.06, segments: riseAndReturn(0.012) },
    stroke: 12,
    rest: (outline) => Math.max(...outline.map(([, y]) => y)) - 60,
  },
  rocker: {
    // At its lowest the arm lies along x, and these three lengths put its roller straight above the cam's axis.
    entry: { armLength: 0.08, primeRadius: 0.06, centreDistance: 0.1, rollerRadius: 0.01, segments: riseAndReturn(18) },
    stroke: 80 * 18 * DEGREE,
    rest: (outline) => lowered(outline, (arc) => [80 - 80 * Math.cos(arc / 80), 60 + 80 * Math.sin(arc / 80)], 26),
  },
};

describe.each(Object.keys(FOLLOWERS))('a %s follower', (follower) => {
  const { entry, stroke, rest } = FOLLOWERS[follower];

  it.each([
    ['counter-clockwise', 1],
    ['clockwise', -1],
  ])('rests on the exported outline at its lift, turning %s', async (rotation, sense) => {
    const { content } = await saved('cam', fileOf({ cams: { it: { follower, rotation, ...entry } } }), 'dxf');
    const [outline, ...others] = outlinesIn(content);
    expect(others).toEqual([]);
    for (let angle = 0.37; angle < 360; angle += angle < 185 ? 3.1 : 31) {
      const turned = outline.map((point) => turn(point, sense * angle * DEGREE));
      expect(Math.abs(rest(turned, sense) - stroke * liftAt(angle)), `at ${angle}°`).toBeLessThan(0.001);
    }
  });
});

it('saves the points of the same outline, closed and in millimetres', async () => {
  const file = examplePath('flat-twin');
  const [outline] = outlinesIn((await saved('cam', file, 'dxf')).content);
  const [heading, ...rows] = (await saved('cam', file, 'csv')).content.trim().split('\r\n');
  expect(heading).toContain(
    '"Cam angle, °","Working profile: x, mm","Working profile: y, mm","Working profile: radius, mm"',
  );
  const table = rows.map((row) => row.split(',').map(Number));
  expect(table).toHaveLength(outline.length + 1);
  expect([table[0][0], table.at(-1)[0]]).toEqual([0, 360]);
  for (const [, x, y, radius, angle] of table) {
    expect(Math.abs(signedDistance([x, y], outline))).toBeLessThan(1e-6);
    expect(turn([radius, 0], angle * DEGREE)).toEqual([expect.closeTo(x, 9), expect.closeTo(y, 9)]);
  }
});

it('saves every wheel of a train, and puts the parts beside the sheets too', async () => {
  expect(outlinesIn((await saved('gear', examplePath('gear-train'), 'dxf', '--id', 'reducer')).content)).toHaveLength(
    8,
  );
  const { content } = await saved('report', examplePath('flat-twin'), 'dxf', '--sheet', 'cam-and-gears');
  expect(outlinesIn(content)).toHaveLength(6);
  expect((await saved('gear', examplePath('flat-twin'), 'csv', '--id', 'timing')).content).toContain(
    'Gear 2 — timing pair\r\n"x, mm","y, mm"',
  );
});

it('holds the flat twin’s cam, timing pair and planetary stage in one file', async () => {
  const { summary, warnings } = await json('analyse', examplePath('flat-twin'));
  expect(summary['cam.valve.primeRadius']).toBeCloseTo(0.07096, 5);
  expect(summary['cam.valve.liftOffSpeed']).toBeCloseTo(((2250 * Math.PI) / 30) * Math.sqrt(1.3), 6);
  expect(summary['gear.timing.contactRatio']).toBeCloseTo(1.293, 3);
  expect([summary['gear.reducer.ratio'], warnings]).toEqual([5, []]);
  expect(Object.keys(summary).filter((name) => /^(cam|gear)\./.test(name) && !describeSummary(name))).toEqual([]);
});

it('feeds the drive from a train', async () => {
  const { summary } = await json('drive', examplePath('compressor'));
  expect(summary['drive.motor.ratio']).toBeCloseTo((3.2 * 12) / 10, 12);
});

it('prints one cam’s curves', async () => {
  const { series, summary } = await json('cam', examplePath('valve-cams'), '--id', 'rocker', '--steps', '12');
  expect(series['cam.rocker.swing'].slice(0, 6)).toEqual(
    [0, 1.8169, 10, 18.1831, 20, 20].map((swing) => expect.closeTo(swing, 4)),
  );
  expect(Object.keys({ ...series, ...summary }).every((name) => name.startsWith('cam.rocker.'))).toBe(true);
  expect((await linkwright('cam', examplePath('flat-twin'), '--length-unit', 'mm')).stdout).toMatch(
    /Prime radius +70\.963 mm/,
  );
  expect((await linkwright('gear', examplePath('flat-twin'), '--lang', 'uk')).stdout).toMatch(
    /Складання +120 \/ 3 = 40/,
  );
});

it('warns when it saves an undercut cam', async () => {
  const sharp = {
    follower: 'roller',
    primeRadius: 0.04,
    rollerRadius: 0.03,
    segments: riseAndReturn(0.025, 1, 50, 50),
  };
  const { code, stderr } = await saved('cam', fileOf({ cams: { sharp } }), 'dxf');
  expect([code, stderr]).toEqual([0, expect.stringMatching(/^cam\.sharp: The roller undercuts the cam at/)]);
});

it('searches tooth counts', async () => {
  const { rows } = await json('teeth', '5', '--module', '2 mm');
  expect(rows[1]).toEqual({ teeth: [24, 36, 96], ratio: 5, error: 0, size: 0.192 });
  const stepped = await json('teeth', '12,5', '--stepped', '--held', 'carrier', '--planets', '2');
  expect(stepped.rows[0]).toMatchObject({ ratio: -12.5, teeth: { length: 4 } });
  expect((await linkwright('teeth', '5', '--planets', '20', '--max-teeth', '60')).stdout).toContain(
    'No tooth counts meet',
  );
});

it.each([
  [['cam', examplePath('flat-twin'), '--id', 'valv'], 'There is no cam "valv". Did you mean "valve"?'],
  [['cam', examplePath('gear-train')], 'The project has no cams.'],
  [['gear', examplePath('gear-train'), '--out', 'teeth.pdf'], '.dxf, .csv'],
  [['teeth', '0'], 'ratio: Cannot be zero.'],
  [['teeth', '5', '--held', 'sun', '--input', 'sun'], 'input: The fixed member cannot be the input'],
  [['teeth', '5', '--min-teeth', '50', '--max-teeth', '20'], 'max-teeth: Must be at least 50'],
])('refuses %j', async (args, message) => {
  expect(await linkwright(...args)).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
});

it('saves a knife edge’s tabulated profile, and a rack with its pinion', async () => {
  const table = { angle: [0, 180], lift: [0, 0.02] };
  const file = fileOf({
    cams: { it: { follower: 'knife-edge', primeRadius: 0.03, table } },
    gears: { it: { type: 'rack', module: 0.002, teeth: 20, rackTeeth: 10, backlash: 1e-4, speed: 1 } },
  });
  const [profile] = outlinesIn((await saved('cam', file, 'dxf')).content);
  for (const [x, y] of profile) {
    const k = Math.abs(Math.atan2(x, y)) / Math.PI;
    expect(Math.hypot(x, y)).toBeCloseTo(30 + 20 * k * k * (3 - 2 * k), 3);
  }
  const [, bar] = outlinesIn((await saved('gear', file, 'dxf')).content);
  const extent = (axis) => Math.max(...bar.map((point) => point[axis])) - Math.min(...bar.map((point) => point[axis]));
  expect(bar).toHaveLength(4 * 10 + 4);
  expect(extent(0)).toBeCloseTo(20 * Math.PI, 3);
  expect(extent(1)).toBeCloseTo(2 * (2.25 + 2.5), 3);
  expect(Object.keys((await json('gear', file)).summary).filter((name) => !describeSummary(name))).toEqual([]);
});
