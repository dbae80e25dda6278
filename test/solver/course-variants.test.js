import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { evaluate } from '../../shared/basics/expression/evaluate.ts';
import { withVariant } from '../../shared/project/variants.ts';
import { analyseProject } from '../../src-main/solver/analyse.ts';
import { root } from '../support/files.js';
import { exampleProject } from '../support/linkages.js';

const { data: ASSIGNMENTS } = Papa.parse(readFileSync(join(root, 'test/data/course-variants.csv'), 'utf8').trim(), {
  header: true,
});

const EXAMPLES = {
  'flat twin': 'flat-twin',
  'diesel generator': 'diesel-generator',
  'V engine': 'v-engine',
  'opposed-piston engine': 'opposed-piston-engine',
  compressor: 'compressor',
};

const RPM = Math.PI / 30;
const FACTORS = { rpm: RPM, kN: 1000, mm: 0.001 };

/** The course's laws, as the lift's fraction at a fraction k of the rise. */
const LAWS = {
  1: (k) => k - Math.sin(2 * Math.PI * k) / (2 * Math.PI),
  2: (k) => (1 - Math.cos(Math.PI * k)) / 2,
  3: (k) => k * k * (3 - 2 * k),
  4: (k) => (k <= 0.5 ? 2 * k * k : 1 - 2 * (1 - k) ** 2),
};

const samples = (count, length = 1) => Array.from({ length: count + 1 }, (_, i) => (length * i) / count);
const slope = (f, x) => (f(x + 1e-7) - f(x - 1e-7)) / 2e-7;
const expectNear = (value, wanted, share, what) => expect(Math.abs(value / wanted - 1), what).toBeLessThan(share);

/** One variant's column of the assignment, in SI. Tooth counts are lists. */
function assignment(machine, variant) {
  const rows = ASSIGNMENTS.filter((row) => row.machine === machine);
  const read = (cell, unit) => (cell.includes('/') ? cell.split('/').map(Number) : cell * (FACTORS[unit] ?? 1));
  return Object.fromEntries(rows.map((row) => [row.quantity, read(row[variant], row.unit)]));
}

/** Where each quantity of the assignments appears in the solved project. */
function solvedData({ linkage, series, summary, cams: [{ cam }], parameters, project }) {
  const value = Object.fromEntries(parameters);
  const link = (id) => linkage.links.find((each) => each.id === id);
  const distance = (a, b) =>
    Math.hypot(...['x', 'y'].map((axis) => series[`point.${a}.${axis}`][0] - series[`point.${b}.${axis}`][0]));
  const teeth = (type) =>
    Object.values(project.gears)
      .find((gear) => gear.type === type)
      ?.teeth.map((name) => value[name]);
  const [rise, dwell] = cam.segments;
  return {
    speed: linkage.driver.speed,
    'idle speed': value.nIdle * RPM,
    'motor speed': evaluate(project.drive.motor?.synchronousSpeed ?? 0),
    'generator speed': (linkage.driver.speed * value.zCrank) / value.zGen,
    crank: summary['output.stroke'] / 2,
    rod: distance('A', 'B'),
    rods: value.lLink && [distance('A', 'B'), distance('C', 'D')],
    "crank pin to rod's centre": distance('A', 'S2'),
    "pin to rod's centre": value.lLink && [distance('A', 'S2'), distance('C', 'S4')],
    'rod mass': link('rod2').mass,
    'master rod mass': link('rod2').mass,
    'articulated rod mass': link('rod4')?.mass,
    'piston mass': link('piston3').mass,
    'first piston mass': link('piston3').mass,
    'second piston mass': link('piston5')?.mass,
    'rod inertia': link('rod2').inertia,
    'master rod inertia': link('rod2').inertia,
    'articulated rod inertia': link('rod4')?.inertia,
    'crankshaft inertia': link('crank').inertia,
    'peak gas force': value.peak,
    "first stage's peak force": value.peakLow,
    "second stage's peak force": value.peakHigh,
    "second stage's least force": value.minHigh,
    'speed fluctuation': value.delta,
    module: (2 * (summary['gear.timing.pitchRadius1'] ?? summary['gear.pair.pitchRadius1'])) / teeth('pair')[0],
    'sun/planet/ring': teeth('planetary'),
    'timing pair': teeth('pair'),
    'teeth of one wheel': teeth('pair')[1],
    'pinion of the pair': teeth('pair')[0],
    'cam lift': rise.lift,
    'rise and return': rise.to - rise.from,
    'cam dwell': dwell.to - dwell.from,
    'cam law': ['cycloidal', 'harmonic', 'cubic', 'parabolic'].indexOf(rise.law) + 1,
    'pressure angle limit': cam.maxPressureAngle,
  };
}

/** The smallest prime radius of a cam with a radial follower: tan θ = s′ / (r + s) at the worst point of the rise. */
function primeRadius({ lift, rise, law, pressureLimit }) {
  const [angle, limit] = [rise, pressureLimit].map((degrees) => (degrees * Math.PI) / 180);
  const radii = samples(2000).map((k) => lift * (slope(LAWS[law], k) / angle / Math.tan(limit) - LAWS[law](k)));
  return Math.max(...radii);
}

/** The area inside an indicator diagram whose peak and stroke are 1. */
function indicatorArea({ strokes }) {
  const [out, back] = strokes.map(({ position, value }) =>
    value.slice(1).reduce((sum, next, i) => sum + ((next + value[i]) / 2) * (position[i + 1] - position[i]), 0),
  );
  return out - back;
}

function interpolate({ travel, value }, at) {
  const i = Math.max(
    1,
    travel.findIndex((each) => each >= at),
  );
  return value[i - 1] + ((value[i] - value[i - 1]) * (at - travel[i - 1])) / (travel[i] - travel[i - 1]);
}

/** The flat twin's speed fluctuation at idle with a flywheel, from the energy equation. Its two halves mirror each other. */
function idleFluctuation({ r, l, s, mRod, jRod, mPiston, jShaft, peak, nIdle }, gas, flywheel) {
  const rodAngle = (phi) => Math.asin((r * Math.sin(phi)) / l);
  const along = (distance) => (phi) => r * Math.cos(phi) + distance * Math.cos(rodAngle(phi));
  const inertia = (phi) => {
    const centre = slope(along(s), phi) ** 2 + (r * Math.cos(phi) * (1 - s / l)) ** 2;
    return (
      jShaft + flywheel + 2 * (mRod * centre + jRod * slope(rodAngle, phi) ** 2 + mPiston * slope(along(l), phi) ** 2)
    );
  };
  const angles = samples(720, 2 * Math.PI);
  const work = [0];
  for (let i = 1; i < angles.length; i++) {
    const degrees = (i - 0.5) / 2;
    const force = ((interpolate(gas, degrees) + interpolate(gas, degrees + 360)) * peak) / 20800 / 2.5;
    work.push(work[i - 1] + force * (along(l)(angles[i - 1]) - along(l)(angles[i])));
  }
  const inertias = angles.map(inertia);
  let [energy, extremes] = [(inertias[0] * (nIdle * RPM) ** 2) / 2, []];
  for (let pass = 0; pass < 30; pass++) {
    const speeds = work.map((done, i) => Math.sqrt((2 * (energy + done - (work[720] * i) / 720)) / inertias[i]));
    extremes = [Math.max(...speeds), Math.min(...speeds)];
    energy *= ((2 * nIdle * RPM) / (extremes[0] + extremes[1])) ** 2;
  }
  return (extremes[0] - extremes[1]) / (nIdle * RPM);
}

describe.each(Object.entries(EXAMPLES))('the %s', (machine, id) => {
  test.each(['1', '2', '3', '4'])('variant %s has the assignment’s data, and agrees with closed forms', (variant) => {
    const project = withVariant(exampleProject(id), variant);
    const analysis = analyseProject(project, { steps: 12 });
    const { series, summary, problems, warnings, linkage } = analysis;
    expect([...problems, ...warnings].map(({ message }) => message)).toEqual([]);
    expect(linkage.cycle).toBe(id === 'flat-twin' ? 720 : 360);

    const [given, solved] = [assignment(machine, variant), solvedData(analysis)];
    for (const [quantity, wanted] of Object.entries(given)) {
      // Whole tooth counts give the V engine's generator its speed only nearly.
      const share = quantity === 'generator speed' && id === 'v-engine' ? 0.011 : 1e-8;
      [solved[quantity]].flat().forEach((found, i) => expectNear(found, wanted[i] ?? wanted, share, quantity));
    }

    const value = Object.fromEntries(analysis.parameters);
    const { r, l, peak } = value;
    expectNear(
      Math.hypot(series['point.B.ax'][0], series['point.B.ay'][0]),
      r * given.speed ** 2 * (1 + r / l),
      1e-9,
      'acceleration',
    );
    expectNear(summary[`cam.${Object.keys(project.cams)[0]}.primeRadius`], primeRadius(value), 1e-5, 'prime radius');
    if (given['sun/planet/ring']) {
      const [sun, , ring] = given['sun/planet/ring'];
      expectNear(summary['gear.planetary.ratio'] ?? summary['gear.reducer.ratio'], 1 + ring / sun, 1e-12, 'ratio');
    }

    const { gas3 } = project.linkage.loads;
    if (id === 'flat-twin') {
      const flywheel = summary['drive.flywheelInertia'];
      const fluctuation = idleFluctuation(value, gas3.magnitude, flywheel);
      if (variant === '3') expectNear(fluctuation, value.delta, 1e-4, 'fluctuation');
      else expect([flywheel, fluctuation < value.delta]).toEqual([0, true]);
    } else if (gas3) {
      // The link rod's piston has a slightly longer stroke than the master rod's.
      const share = id === 'v-engine' ? 0.02 : 1e-6;
      expectNear(summary['drive.cycleWork'], 2 * peak * 2 * r * indicatorArea(gas3), share, 'work');
    }
  });
});

test('each example opens with the values of the variant that it names', () => {
  for (const project of Object.values(EXAMPLES).map(exampleProject)) {
    expect(withVariant(project, project.variant)).toEqual(project);
  }
});
