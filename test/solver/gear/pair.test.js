import { describe, expect, it } from 'vitest';
import { gear, pair, refusal } from '../../support/cams-and-gears.js';

const millimetres = (wheels, field) => wheels.map((wheel) => Number((wheel[field] * 1e3).toFixed(3)));

it('has the published tooth thickness of the timing pair', () => {
  const { wheels, ratio } = pair([10, 20], { shift: ['(17 - 10) / 17', 0] });
  expect(millimetres(wheels, 'pitchThickness')).toEqual([3.741, 3.142]);
  expect(ratio).toBe(-2);
});

it('keeps a quarter of a module of clearance, and no play', () => {
  const { wheels, centreDistance } = pair([13, 31], { shift: [0.7, 0.4] });
  expect(centreDistance - wheels[0].tipRadius - wheels[1].rootRadius).toBeCloseTo(0.0005, 12);
  expect(centreDistance - wheels[1].tipRadius - wheels[0].rootRadius).toBeCloseTo(0.0005, 12);
  expect(wheels[0].workingRadius + wheels[1].workingRadius).toBeCloseTo(centreDistance, 12);
});

it('has the specific sliding that the speeds at the point of contact give', () => {
  for (const internal of [false, true]) {
    const { sliding, wheels, workingPressureAngle, ratio } = pair([24, 70], { internal, shift: [0.3, 0.2] });
    // A flank's speed along the common tangent is ω times the contact's distance from its axis, taken along the normal.
    const sin = Math.sin((workingPressureAngle * Math.PI) / 180);
    for (const i of [0, 25, 60]) {
      const first = wheels[0].workingRadius * sin + sliding.along[i];
      const second = (sliding.along[i] + (internal ? 1 : -1) * wheels[1].workingRadius * sin) / ratio;
      expect([sliding.first[i], sliding.second[i]]).toEqual([
        expect.closeTo(1 - second / first, 10),
        expect.closeTo(1 - first / second, 10),
      ]);
    }
    expect([wheels[0].rootSliding, wheels[1].rootSliding]).toEqual([
      sliding.first[0],
      expect.closeTo(sliding.second[60], 10),
    ]);
  }
});

describe('finding the shifts', () => {
  it('takes the undercut limit', () => {
    const { wheels, codes } = pair([10, 20], { shift: 'undercut' });
    expect([wheels[0].shift, wheels[1].shift, codes]).toEqual([expect.closeTo(0.41511, 5), 0, []]);
  });

  it.each([
    [[12, 40], 0.053, {}],
    [[12, 14], 0.0265, {}],
    [[30, 50], 0.079, { pinionShift: 0.1 }],
    [[20, 60], 0.0405, { internal: true }],
  ])('reaches the centre distance of %j', (teeth, centreDistance, more) => {
    const { wheels } = pair(teeth, { centreDistance, ...more });
    const again = pair(teeth, { internal: more.internal, shift: wheels.map(({ shift }) => shift) });
    expect(again.centreDistance).toBeCloseTo(centreDistance, 12);
    if (more.pinionShift) expect(wheels[0].shift).toBe(0.1);
  });

  it('shifts only as far as undercut demands at the standard distance', () => {
    expect(pair([20, 40], { centreDistance: 0.06 }).wheels.map(({ shift }) => shift)).toEqual([0, 0]);
    const { wheels, codes } = pair([12, 40], { centreDistance: 0.052 });
    expect([wheels[0].shift, wheels[1].shift, codes]).toEqual([wheels[0].leastShift, -wheels[0].leastShift, []]);
  });
});

it.each([
  [[17, 17], {}, []],
  [[16, 17], {}, ['undercut']],
  [[12, 60], {}, ['undercut', 'interference']],
  [[10, 40], { shift: [0.8, -0.3] }, ['pointed-tip']],
  [[12, 12], { shift: [0.8, 0.8] }, ['contact-ratio']],
  [[30, 90], { internal: true }, []],
  [[30, 90], { internal: true, relieveRing: false }, ['interference']],
  [[90, 95], { internal: true }, ['interference']],
])('judges %j with %j', (teeth, more, codes) => {
  expect(pair(teeth, more).codes).toEqual(codes);
});

it.each([
  [[10, 20], false],
  [[22, 41], false],
  [[20, 45], true],
])('draws the border of the allowed shifts of %j', (teeth, internal) => {
  const { region } = pair(teeth, { internal });
  const isAllowed = (shift) =>
    gear({ type: 'pair', module: 0.002, teeth, internal, shift }, { profiles: false }).codes.length === 0;
  const { first, second } = region.allowed;
  expect(first.length).toBeGreaterThan(20);
  for (let i = 0; i < first.length; i += 7) {
    const inner = [first[i], second[i]].every((shift) => shift > region.from && shift < region.to);
    const around = [-0.05, 0, 0.05].flatMap((dx) => [-0.05, 0, 0.05].map((dy) => [first[i] + dx, second[i] + dy]));
    const verdicts = around.map((shift) => refusal(() => isAllowed(shift)) === 'accepted' && isAllowed(shift));
    if (inner) expect(new Set(verdicts).size, `${first[i]}, ${second[i]}`).toBe(2);
  }
});

it.each([
  [[10.5, 20], {}, 'teeth[0]: Must be a whole number'],
  [[2, 20], {}, 'teeth[0]: Must be at least 3'],
  [
    [30, 30],
    { internal: true },
    'teeth[1]: A ring gear with 30 teeth cannot enclose a gear with 30 teeth. Give the ring more teeth',
  ],
  [
    [10, 20],
    { shift: [-0.5, -0.5] },
    'shift: The teeth are too thin to mesh without backlash. Make the sum of the profile shifts more than -0.61424.',
  ],
  [[10, 20], { shift: [5, 5] }, 'has no working flank'],
  [
    [10, 20],
    { centreDistance: 0.028 },
    'centreDistance: These gears cannot mesh at such a small centre distance. Make it more than 28.191 mm',
  ],
  [[10, 20], { centreDistance: 0.031, shift: [0, 0] }, 'shift: The centre distance determines the profile shifts'],
  [[10, 20], { pinionShift: 0.3 }, 'requires "centreDistance"'],
])('refuses %j with %j', (teeth, more, message) => {
  expect(refusal(() => pair(teeth, more))).toContain(message);
});
