import { describe, expect, it, test } from 'vitest';
import { existing, greatest, least, peak, rms } from '../../../shared/results/statistics.ts';
import { analyse, measure, withParameters } from '../../../src-main/index.ts';
import { analyseProject } from '../../../src-main/solver/analyse.ts';
import { faultProject, hardLinkage } from '../../support/hard-linkages.js';
import { exampleProject, fourBar, sliderCrank } from '../../support/linkages.js';

const DEGREE = Math.PI / 180;

const withLoads = (project, loads) => ({ ...project, linkage: { ...project.linkage, loads } });

describe('the punch', () => {
  const punch = faultProject('punch');

  /** By virtual power, from the closed form of an offset slider-crank. */
  function torqueAtBlow() {
    const [r, l, e, speed] = [0.06, 0.22, 0.02, 20];
    const x = Math.sqrt((r + l) ** 2 - e * e) - 0.02;
    const angle = Math.atan2(e, x) - Math.acos((r * r + x * x + e * e - l * l) / (2 * r * Math.hypot(x, e)));
    const poseAt = (at) => {
      const tilt = Math.asin((e - r * Math.sin(at)) / l);
      const along = (distance) => [
        r * Math.cos(at) + distance * Math.cos(tilt),
        r * Math.sin(at) + distance * Math.sin(tilt),
      ];
      return [...along(0.08), tilt, along(l)[0]];
    };
    const h = 1e-4;
    const [before, here, after] = [-h, 0, h].map((step) => poseAt(angle + step));
    const rates = here.map((_, i) => (after[i] - before[i]) / (2 * h));
    const inertia = [3, 3, 0.015, 6].map((m, i) => (m * rates[i] * (after[i] - 2 * here[i] + before[i])) / h ** 2);
    return 1e5 * rates[3] + 3 * 9.81 * rates[1] + speed ** 2 * inertia.reduce((sum, term) => sum + term);
  }

  it.each([1, 12, 360, 361])('has its true peaks at %i steps', (steps) => {
    const { summary } = analyse(punch, { steps });
    expect(summary['joint.B.peakForce']).toBeCloseTo(103_465, 0);
    expect(summary['driver.peakTorque']).toBeCloseTo(torqueAtBlow(), 2);
  });

  it('has one value for each quantity, in the summary and in a measure', () => {
    const { summary } = analyse(punch);
    expect(measure(punch, 'max(joint.B.force)') / summary['joint.B.peakForce']).toBeCloseTo(1, 9);
    expect(measure(punch, 'peak(driver.torque)') / summary['driver.peakTorque']).toBeCloseTo(1, 9);
    expect(measure(punch, 'rms(driver.torque)') / summary['driver.rmsTorque']).toBeCloseTo(1, 7);
    expect(measure(punch, 'mean(driver.torque)') / summary['drive.meanTorque']).toBeCloseTo(1, 7);
    expect(measure(punch, 'driver.peakTorque')).toBe(summary['driver.peakTorque']);
  });
});

test('the drive’s series have the extremes of its summary', () => {
  const project = exampleProject('shaper-drive');
  const { summary } = analyse(project, { series: ['driver.trueSpeed'], steps: 5 });
  for (const [source, name] of [
    ['max(driver.shakingForce)', 'drive.shaking.peakForce'],
    ['peak(driver.shakingMoment)', 'drive.shaking.peakMoment'],
    ['min(driver.trueSpeed)', 'drive.motion.minSpeed'],
    ['max(joint.A.trueForce)', 'drive.motion.joint.A.peakForce'],
    ['at(driver.work, 360)', 'drive.cycleWork'],
  ]) {
    expect(measure(project, source, { steps: 7 }) / summary[name], source).toBeCloseTo(1, 7);
  }
});

test.each([0.3, 2, 20])('a measure finds an excess that lasts for %d°', (width) => {
  const project = sliderCrank(1, 3, { start: 1.7 });
  const half = (width / 2) * DEGREE;
  const over = `point.A.y - ${Math.cos(half)}`;
  expect(measure(project, `max(max(0, ${over}))`) / (1 - Math.cos(half))).toBeCloseTo(1, 5);
  expect(measure(project, `180*mean(1 + sign(${over}))`) / width).toBeCloseTo(1, 4);
  const area = 2 * (Math.sin(half) - half * Math.cos(half));
  expect((2 * Math.PI * measure(project, `mean(max(0, ${over}))`)) / area).toBeCloseTo(1, 5);
});

test('the RMS torque is that of a fine table', () => {
  const { summary, series } = analyse(exampleProject('six-bar-press'), { steps: 36_000 });
  expect(summary['driver.rmsTorque'] / rms(series['driver.torque'])).toBeCloseTo(1, 3);
});

test('a peak near a change point is found, however narrow', () => {
  const project = faultProject('near-parallelogram');
  expect(analyse(project).summary['joint.A.peakForce']).toBeCloseTo(73_895, 0);
  // The peak grows as 1/e, and its width falls as √e.
  const narrower = analyse(withParameters(project, { e: 1e-10 })).summary['joint.A.peakForce'];
  expect(narrower / 73_895e4).toBeCloseTo(1, 2);
});

describe('a force that is unbounded has no peak', () => {
  it.each([360, 361, 3600])('at a limit position, at %i steps', (steps) => {
    const { summary } = analyse(faultProject('double-rocker'), { steps });
    for (const name of ['joint.A.peakForce', 'joint.C.peakForce', 'driver.peakTorque']) expect(summary[name]).toBeNaN();
  });

  it('but one that stays bounded there has its limit', () => {
    const loads = { turn: { type: 'force', link: 'crank', point: 'A', direction: 0, magnitude: 10 } };
    const { summary } = analyse(fourBar(3, 4, 1, 4, { start: 60, loads }));
    expect(summary['joint.O.peakForce']).toBeCloseTo(10, 9);
    expect(summary['joint.B.peakForce']).toBe(0);
    // The crank stops at 90°, where the force has its longest arm.
    expect(summary['driver.peakTorque']).toBeCloseTo(30, 6);
  });

  const parallelogram = (more) => {
    const project = fourBar(1, 3, 1, 3, { start: 50.5, speed: 2, near: { B: [3.6, 0.8] }, ...more });
    Object.assign(project.linkage.links.coupler, { mass: 5, centre: [1.5, 0] });
    return project;
  };

  it('at a change point, under a load across the links', () => {
    const project = parallelogram({ gravity: [0, -9.81] });
    expect(analyse(project).summary['joint.B.peakForce']).toBeNaN();
    expect(analyse(project).summary['driver.peakTorque']).toBeCloseTo(5 * 9.81, 4);
    expect(measure(project, 'max(joint.B.force)')).toBeNaN();
    expect(measure(project, 'mean(joint.B.force)')).toBeNaN();
    expect(measure(project, 'max(joint.B.force, 0, 90)')).toBeGreaterThan(0);
  });

  it('but inertia alone leaves a parallelogram’s forces bounded, and its torque zero', () => {
    const { summary } = analyse(parallelogram());
    expect(summary['joint.B.peakForce']).toBeCloseTo((5 * 2 ** 2) / 2, 3);
    expect([summary['driver.peakTorque'], summary['driver.rmsTorque']]).toEqual([0, 0]);
  });

  it('in the impact of a linkage that keeps its assembly', () => {
    const project = parallelogram({ changePoint: 'keep-assembly' });
    const { summary, problems } = analyse(project);
    expect([summary['joint.B.peakForce'], summary['driver.peakTorque'], summary['driver.rmsTorque']]).toEqual([
      NaN,
      NaN,
      NaN,
    ]);
    expect(problems[0].message).toContain('impact');
    expect(measure(project, 'max(joint.B.force)')).toBeNaN();
    expect(analyseProject(project).extremes['joint.B.force']).toEqual({ min: expect.any(Number), max: Infinity });
    // Without inertia, a jump in velocity takes no force.
    expect(analyse(exampleProject('slider-crank-dwell')).summary['driver.peakTorque']).toBe(0);
  });

  it('in a jam', () => {
    const push = { type: 'force', link: 'ram', point: 'B', direction: 180, magnitude: 100 };
    const { summary, problems } = analyse(sliderCrank(1, 1.2, { guide: { friction: 0.9 }, loads: { push } }));
    expect(problems[0].code).toBe('jammed');
    expect(summary['driver.peakTorque']).toBeNaN();
  });

  it('and neither has a ratio whose divisor passes through zero', () => {
    expect(measure(exampleProject('warp-driver'), 'max(1/(point.A.x - 0.01))')).toBeNaN();
  });
});

test('a narrow spike in a spring’s curve counts in the peak and in the work', () => {
  const curve = { deflection: [0, 100.3, 100.301, 100.302, 400], value: [0, 0, 500, 0, 0] };
  const project = withLoads(sliderCrank(1, 3), {
    detent: { type: 'torsion-spring', links: ['frame', 'crank'], curve },
  });
  const { summary } = analyse(project);
  expect(summary['driver.peakTorque']).toBeCloseTo(500, 2);
  expect(summary['drive.cycleWork']).toBeCloseTo(-0.5 * DEGREE, 8);
});

test('the worst angles are exact', () => {
  const { extremes } = analyseProject(fourBar(1, 3, 2.5, 3.2, { start: 10.5 }), {
    series: ['joint.*.transmissionAngle'],
  });
  const folded = Math.acos((3 ** 2 + 2.5 ** 2 - 2.2 ** 2) / (2 * 3 * 2.5)) / DEGREE;
  expect(extremes['joint.B.transmissionAngle']).toEqual({ min: expect.closeTo(folded, 7), max: expect.closeTo(90, 4) });
});

describe('with narrow spikes and near-singular linkages', () => {
  it.each(Array.from({ length: 40 }, (_, seed) => seed))(
    'no step changes a result, and no scan exceeds it (%i)',
    (seed) => {
      const { project, spikes } = hardLinkage(seed);
      const { summary, problems } = analyse(project, { steps: 7 });
      expect(analyse(project, { steps: 361 }).summary).toEqual(summary);

      const scanAt = (travels) => analyse(project, { travels, summary: false }).series;
      const travels = [...Array.from({ length: 7201 }, (_, i) => i / 20), ...spikes];
      const dense = scanAt(travels);
      const joints = Object.keys(project.linkage.joints);
      const pairs = joints.map((id) => [`joint.${id}.peakForce`, `joint.${id}.force`]);
      for (const [name, of] of [['driver.peakTorque', 'driver.torque'], ...pairs]) {
        if (Number.isNaN(summary[name])) expect(problems, name).not.toEqual([]);
        else expect(peak(existing(dense[of])), name).toBeLessThanOrEqual(summary[name] * (1 + 1e-7) + 1e-9);
      }
      if (problems.length > 0) return;

      // Looking ever closer at the highest sample brings it no higher than the measure.
      const name = `joint.${joints[seed % joints.length]}.fy`;
      const [low, high] = ['min', 'max'].map((statistic) => measure(project, `${statistic}(${name})`, { steps: 5 }));
      expect(measure(project, `range(${name})`, { steps: 1000 })).toBeCloseTo(high - low, 9);
      let centre = travels[dense[name].indexOf(greatest(dense[name]))];
      for (const step of [1e-3, 1e-5]) {
        const near = Array.from({ length: 201 }, (_, i) => Math.min(360, Math.max(0, centre + (i - 100) * step)));
        const values = scanAt(near)[name];
        expect(greatest(values)).toBeLessThanOrEqual(high + 1e-6 * (high - low) + 1e-9);
        centre = near[values.indexOf(greatest(values))];
      }
      expect(least(dense[name])).toBeGreaterThanOrEqual(low - 1e-7 * (high - low) - 1e-9);
      for (const statistic of ['mean', 'rms', 'peak']) {
        const [few, many] = [3, 500].map((steps) =>
          measure(project, `${statistic}(driver.torque, 20, 250)`, { steps }),
        );
        expect(few).toBe(many);
      }
    },
  );
});
