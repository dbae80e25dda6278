import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { LAWS, ROTATIONS } from '../../../shared/project/schema/cams.ts';
import { cam, caseText, refusal, riseAndReturn, solveText } from '../../support/cams-and-gears.js';

const DEGREE = Math.PI / 180;
const most = (values) => values.reduce((a, b) => Math.max(a, b));
const summaryOf = (entry) => cam(entry, { profiles: false }).summary;
const between = (min, max) => fc.integer({ min, max });
const SEEDED = { seed: 6, numRuns: 25 };

it.each(['cams', 'gears'])('agrees with the reference case of %s', (name) => {
  const { summary, warnings } = solveText(caseText(name));
  for (const [key, value] of Object.entries(JSON.parse(caseText(`${name}.expected`)).summary)) {
    expect(summary[key] / value, key).toBeCloseTo(1, 3);
  }
  expect(warnings).toEqual([]);
});

it('gives the same summary at any step, and without the profiles', () => {
  const plain = solveText(caseText('cams'), { profiles: false });
  expect(plain.cams).toEqual([]);
  expect(solveText(caseText('cams'), { steps: 7 }).summary).toEqual(plain.summary);
});

describe('a sliding roller', () => {
  const design = fc.record({
    law: fc.constantFrom(...LAWS),
    rise: between(30, 160),
    fall: between(30, 160),
    limit: between(15, 60),
    rotation: fc.constantFrom(...ROTATIONS),
  });
  const entryOf = ({ law, rise, fall, limit, rotation }) => ({
    follower: 'roller',
    rotation,
    maxPressureAngle: limit,
    segments: riseAndReturn(0.02, law, rise, fall),
  });

  it('just reaches its limit, by the formula for the pressure angle', () => {
    fc.assert(
      fc.property(design, between(-5, 5), (drawn, millimetres) => {
        const offset = millimetres / 1000;
        const { fine, roller } = cam({ ...entryOf(drawn), offset });
        const height = Math.sqrt(roller.primeRadius ** 2 - offset ** 2);
        const angles = fine.lift.map((lift, i) => Math.atan((fine.velocity[i] - offset) / (lift + height)) / DEGREE);
        expect(most(angles.map((angle, i) => Math.abs(angle - fine.pressureAngle[i])))).toBeLessThan(1e-9);
        expect(most(angles.map(Math.abs))).toBeLessThan(drawn.limit + 1e-8);
        expect(most(angles.map(Math.abs))).toBeGreaterThan(drawn.limit - 0.02);
      }),
      SEEDED,
    );
  });

  it('is smallest at the best offset', () => {
    fc.assert(
      fc.property(design, (drawn) => {
        const best = summaryOf({ ...entryOf(drawn), bestOffset: true });
        const radiusAt = (change) =>
          summaryOf({ ...entryOf(drawn), offset: best['cam.it.offset'] + change })['cam.it.primeRadius'];
        expect(radiusAt(0)).toBeCloseTo(best['cam.it.primeRadius'], 10);
        for (const change of [-1e-3, -1e-5, 1e-5, 1e-3]) expect(radiusAt(change)).toBeGreaterThan(radiusAt(0));
      }),
      SEEDED,
    );
  });

  it('has no offset when the return mirrors the rise', () => {
    expect(summaryOf({ ...entryOf({ rise: 60, fall: 60, limit: 30 }), bestOffset: true })['cam.it.offset']).toBe(0);
  });

  it('is the same cam wherever its segments start, and at any size', () => {
    const entry = entryOf({ rise: 60, fall: 100, limit: 30 });
    const radius = summaryOf(entry)['cam.it.primeRadius'];
    const shifted = [...entry.segments.slice(2), ...entry.segments.slice(0, 2)];
    expect(summaryOf({ ...entry, segments: shifted })['cam.it.primeRadius']).toBeCloseTo(radius, 12);
    for (const factor of [1e-4, 1e4]) {
      const scaled = cam({ ...entry, segments: riseAndReturn(0.02 * factor, undefined, 60, 100) });
      expect(scaled.roller.primeRadius / factor).toBeCloseTo(radius, 12);
    }
  });

  it('sizes each law as a cam of that law is sized', () => {
    const drawn = { rise: 60, fall: 100, limit: 25 };
    for (const { law, radius } of cam(entryOf(drawn)).trials) {
      expect(radius).toBeCloseTo(summaryOf(entryOf({ ...drawn, law }))['cam.it.primeRadius'], 12);
    }
  });
});

describe('a rocker', () => {
  const rocker = (more) => ({
    follower: 'rocker',
    armLength: 0.1,
    maxPressureAngle: 40,
    segments: riseAndReturn(20),
    ...more,
  });

  it('is smallest at the centre distance that is found', () => {
    const design = fc.record({
      law: fc.constantFrom(...LAWS),
      swing: between(5, 35),
      rise: between(70, 160),
      fall: between(70, 160),
      rotation: fc.constantFrom(...ROTATIONS),
    });
    fc.assert(
      fc.property(design, ({ law, swing, rise, fall, rotation }) => {
        const entry = rocker({ rotation, segments: riseAndReturn(swing, law, rise, fall) });
        const best = summaryOf(entry);
        expect(best['cam.it.maxPressureAngle']).toBeCloseTo(40, 6);
        const radiusAt = (factor) =>
          summaryOf({ ...entry, centreDistance: best['cam.it.centreDistance'] * factor })['cam.it.primeRadius'];
        expect(radiusAt(1)).toBeCloseTo(best['cam.it.primeRadius'], 8);
        for (const factor of [0.999, 1.001, 1.05]) {
          if (refusal(() => radiusAt(factor)) === 'accepted') expect(radiusAt(factor)).toBeGreaterThan(radiusAt(1));
        }
      }),
      SEEDED,
    );
  });

  it('has the textbook pressure angle in either sense', () => {
    ROTATIONS.forEach((rotation, i) => {
      const [l, a, direction] = [0.1, 0.13, i === 0 ? 1 : -1];
      const { curves } = cam(rocker({ rotation, primeRadius: 0.06, centreDistance: a }));
      const psi = Math.acos((a * a + l * l - 0.06 ** 2) / (2 * a * l)) + curves.lift[40] / l;
      const tangent = (l + direction * curves.velocity[40] - a * Math.cos(psi)) / (a * Math.sin(psi));
      expect(Math.tan(curves.pressureAngle[40] * DEGREE)).toBeCloseTo(direction * tangent, 12);
    });
  });

  it('says what to change when no cam will do', () => {
    expect(refusal(() => cam(rocker({ segments: riseAndReturn(85) })))).toMatch(
      /maxPressureAngle: No cam keeps.*reduce the swing/,
    );
    expect(refusal(() => cam(rocker({ centreDistance: 0.05 })))).toMatch(
      /centreDistance: .*The smallest cam has a centre distance of 1\d\d/,
    );
    expect(refusal(() => cam(rocker({ centreDistance: 0.13, primeRadius: 0.02 })))).toMatch(
      /primeRadius: .*between 30 mm and/,
    );
    expect(refusal(() => cam(rocker({ primeRadius: 0.05 })))).toMatch(/needs "centreDistance"/);
  });
});

describe('a flat face', () => {
  it('is just convex at the least size', () => {
    // For the parabolic law, s + s″ is least just past the middle of the shorter stroke: h/2 − 4h/β².
    const { baseRadius, minCurvatureRadius, face, codes } = cam({
      follower: 'flat',
      segments: riseAndReturn(0.01, 'parabolic'),
    });
    expect(baseRadius).toBeCloseTo(0.04 / (70 * DEGREE) ** 2 - 0.005, 12);
    expect(face.faceWidth).toBeCloseTo(0.02 / (90 * DEGREE) + 0.02 / (70 * DEGREE), 12);
    expect([minCurvatureRadius, codes]).toEqual([0, []]);
  });

  it('finds the least size where the acceleration jumps', () => {
    // The cubic law ends its rise with s + s″ = h − 6h/β².
    const { summary } = solveText(caseText('cams'));
    expect(summary['cam.tappet.baseRadius']).toBeCloseTo(0.005 - 0.012 + 0.072 / (80 * DEGREE) ** 2, 12);
  });

  it('has no least size if it is an eccentric circle', () => {
    const segments = [0.01, -0.01].map((lift) => ({ angle: 180, lift, law: 'harmonic' }));
    expect(refusal(() => cam({ follower: 'flat', segments }))).toMatch(/convex at any size.*above 5 mm/);
    expect(cam({ follower: 'flat', baseRadius: 0.02, segments }).minCurvatureRadius).toBeCloseTo(0.025, 12);
  });
});

it.each([
  [
    { segments: riseAndReturn(0.02).slice(0, 3) },
    'cams.it.segments: The segments sum to 180°, not 360°. Add a dwell of 180°, or make the last segment 250°.',
  ],
  [{ segments: [...riseAndReturn(0.02), { angle: 30 }] }, 'sum to 390°, not 360°. Shorten them by 30°.'],
  [
    {
      segments: [
        { angle: 180, lift: 0.02 },
        { angle: 180, lift: -0.015 },
      ],
    },
    'the rises sum to 20 mm and the returns to 15 mm. Add 5 mm to the returns',
  ],
  [{ segments: [{ angle: 360 }] }, 'never moves'],
  [{ segments: [] }, 'never moves'],
  [{ segments: [{ angle: 0 }] }, 'segments[0].angle: Must be at least'],
  [
    { segments: riseAndReturn(0.02, 'sine') },
    'segments[0].law: "sine" is neither a motion law nor an expression for a law’s number. Known: "cycloidal"',
  ],
  [{ primeRadius: undefined }, 'Specify either "primeRadius"'],
  [{ offset: 0.05 }, 'offset: The offset must be smaller'],
  [{ rollerRadius: 0.05 }, 'rollerRadius: The roller radius must be smaller'],
  [{ bestOffset: true }, 'bestOffset: The optimum offset is found together'],
  [{ mass: 2, speed: 1e200 }, 'cams.it.speed: Must be within'],
  [{ mass: 2, speed: 1e-200 }, 'cams.it: The values are too large or too small'],
  [{ mass: 2 }, 'needs the cam’s "speed"'],
  [{ spring: { rate: 1000 } }, 'needs the follower’s "mass"'],
])('refuses %j', (change, message) => {
  expect(
    refusal(() => cam({ follower: 'roller', primeRadius: 0.05, segments: riseAndReturn(0.02), ...change })),
  ).toContain(message);
});
