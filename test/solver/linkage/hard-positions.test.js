import { describe, expect, test } from 'vitest';
import { DEGREE, rotated } from '../../../shared/basics/geometry.ts';
import { analyse } from '../../../src-main/solver/analyse.ts';
import { otherAssembly } from '../../../src-main/solver/linkage/flip.ts';
import { bar, exampleProject, fourBar, pin, projectOf, readCase, slider, sliderCrank } from '../../support/linkages.js';
import { closureError, rowsWith, stateAt } from '../../support/mechanics.js';

const spans = ({ problems }) => problems.map(({ code, from, to }) => [code, from, to]);
const span = (code, from, to = from) => [code, expect.closeTo(from, 3), expect.closeTo(to, 3)];
const worstMiss = (values, wanted) => Math.max(...values.map((value, row) => Math.abs(value - wanted(row))));
/** The crank angle at which A is at this distance from C. */
const angleAtReach = (crank, frame, reach) =>
  Math.acos((crank ** 2 + frame ** 2 - reach ** 2) / (2 * crank * frame)) / DEGREE;

describe('dead zones', () => {
  test('a crank that only rocks keeps what it reaches by turning back', () => {
    const limit = angleAtReach(3, 4, 5.5);
    const results = analyse(fourBar(3, 3, 2.5, 4, { start: 40 }));
    expect(spans(results)).toEqual([span('no-assembly', limit, 360 - limit)]);
    const { series } = results;
    expect(series['point.B.x'][360]).toBeCloseTo(series['point.B.x'][0], 12);
    expect(series['link.crank.angle'][300]).toBe(340);
    for (const [name, values] of Object.entries(series))
      expect(Number.isNaN(values[140]), name).toBe(name !== 'driver.angle');
  });

  test('what assembles beyond two dead zones is still out of reach', () => {
    const [near, far] = [angleAtReach(3, 4, 3), angleAtReach(3, 4, 5)];
    expect(spans(analyse(fourBar(3, 1, 4, 4, { start: 60 })))).toEqual([span('no-assembly', far, 360 + near)]);
    expect(spans(analyse(fourBar(3, 1, 4, 4, { start: 60, speed: -1 })))).toEqual([
      span('no-assembly', near, far - 360),
    ]);
  });

  test.each([1e-4, 1e-7, 1e-9])('links short by %d leave a dead zone that two steps find', (shortfall) => {
    const limit = angleAtReach(1, 4, 5 - shortfall);
    expect(spans(analyse(fourBar(1, 2.4, 2.6 - shortfall, 4, { start: 33 }), { steps: 2 }))).toEqual([
      span('no-assembly', limit, 360 - limit),
    ]);
  });

  test('links long by a hair pass without a problem, on the same assembly', () => {
    const { problems, series } = analyse(fourBar(1, 2.4, 2.6 + 1e-8, 4, { start: 33 }));
    expect(problems).toEqual([]);
    expect(series['point.B.y'][360]).toBeCloseTo(series['point.B.y'][0], 12);
  });

  test('a limited stroke may start and end on its limits, where the rates have no value', () => {
    const { series, problems } = analyse(sliderCrank(2, 1, { start: -30, cycle: 60 }));
    expect(problems).toEqual([]);
    for (const row of [0, 60]) {
      expect(series['point.B.x'][row]).toBeCloseTo(Math.sqrt(3), 6);
      expect([series['point.B.vx'][row], series['joint.B.force'][row]]).toEqual([NaN, NaN]);
    }
    expect(series['point.B.x'][30]).toBeCloseTo(3, 12);
  });

  test('a two-turn cycle meets the dead zone in each turn', () => {
    const limit = angleAtReach(3, 4, 5.5);
    expect(spans(analyse(fourBar(3, 3, 2.5, 4, { cycle: 720 })))).toEqual(
      [0, 360].map((turn) => span('no-assembly', turn + limit, turn + 360 - limit)),
    );
  });

  test('a start that cannot assemble names the links, and a start that can', () => {
    const { problems, series } = analyse(fourBar(3, 3, 2.5, 4, { start: 180 }));
    expect(problems).toMatchObject([{ code: 'no-assembly', from: 180, to: 540, links: ['coupler', 'rocker'] }]);
    expect(problems[0].message).toMatch(/"coupler", "rocker" cannot be assembled.*start at 270°/);
    expect(rowsWith(series['point.A.x'])).toEqual([]);
  });

  test('a tangent mechanism stops where its pin runs off to infinity', () => {
    const results = analyse(
      projectOf({
        links: {
          frame: { points: { O: [0, 0] } },
          lever: { points: { O: [0, 0] } },
          block: { points: { E: [0, 0] } },
          ram: { points: { E: [0, 0] } },
        },
        joints: {
          O: pin('frame', 'lever', 'O'),
          slot: slider('lever', 'block', 'E'),
          E: pin('block', 'ram', 'E'),
          guide: slider('frame', 'ram', 'E', { through: [0, 2] }),
        },
        driver: { joint: 'O', speed: 1, start: 45 },
      }),
    );
    expect(spans(results)).toEqual([span('no-assembly', 180, 360)]);
    expect(results.series['point.E.x'][15]).toBeCloseTo(2 / Math.sqrt(3), 12);
    expect(results.series['point.E.x'][135]).toBeNaN();
  });
});

describe('change points', () => {
  const parallelogram = (start, more) =>
    fourBar(1, 3, 1, 3, { start, near: { B: [3 + Math.cos(start * DEGREE), Math.sin(start * DEGREE)] }, ...more });

  test.each([
    [0, 1],
    [180, 1],
    [0, -1],
    [60, 1],
    [-0.003, 1],
    [179.9, -1],
  ])('a parallelogram started at %d° with speed %d stays one', (start, speed) => {
    const { series, problems } = analyse(parallelogram(start, { speed }), { steps: 7200 });
    expect(worstMiss(series['link.coupler.angle'], () => 0)).toBeLessThan(1e-9);
    expect(worstMiss(series['link.rocker.omega'], () => speed)).toBeLessThan(1e-9);
    expect(worstMiss(series['link.rocker.epsilon'], () => 0)).toBeLessThan(1e-7);
    expect(problems.length).toBe(start % 180 === 0 ? 3 : 2);
    for (const { code, from } of problems)
      expect([code, Math.abs(Math.sin(from * DEGREE))]).toEqual(['singular', expect.closeTo(0, 6)]);
  });

  test('a tilted parallelogram far from the origin stays one', () => {
    const project = parallelogram(50);
    const place = (at) => rotated(at, 20).map((value) => value + 40);
    project.linkage.links.frame.points = { O: place([0, 0]), C: place([3, 0]) };
    project.linkage.near.B = place([3.9, 0.5]);
    expect(worstMiss(analyse(project).series['link.coupler.angle'], () => 20)).toBeLessThan(1e-8);
  });

  test('two parallelograms in series pass their common change point', () => {
    const project = parallelogram(30);
    const { links, joints, near } = project.linkage;
    links.frame.points.F = [5, 0];
    Object.assign(links, { attachment: bar('B', 'E', 2), last: bar('F', 'E', 1) });
    Object.assign(joints, {
      B2: pin('rocker', 'attachment', 'B'),
      E: pin('attachment', 'last', 'E'),
      F: pin('frame', 'last', 'F'),
    });
    near.E = [5.9, 0.5];
    const { series } = analyse(project);
    expect(worstMiss(series['link.last.angle'], (row) => 30 + row)).toBeLessThan(1e-8);
    expect(worstMiss(series['link.last.epsilon'], () => 0)).toBeLessThan(1e-6);
  });

  test('on the change point the torque takes its limit, and only the unbounded forces have no value', () => {
    const loads = { brake: { type: 'torque', link: 'rocker', magnitude: -7 } };
    const { series } = analyse(parallelogram(90, { loads }));
    expect(worstMiss(series['driver.torque'], () => 7)).toBeLessThan(1e-6);
    expect(series['joint.B.fx'][90]).toBeNaN();
    expect(series['joint.B.force'][90]).toBeNaN();
    expect(series['joint.B.fy'][90]).toBeCloseTo(0, 6);
    expect(rowsWith(series['joint.B.force']).length).toBe(359);
  });

  test('with crank = rod the slider goes on smoothly, or dwells if it keeps its assembly', () => {
    const smooth = analyse(sliderCrank(8, 8)).series;
    expect(worstMiss(smooth['point.B.ax'], (row) => -16 * Math.cos(row * DEGREE))).toBeLessThan(1e-7);
    const kept = analyse(sliderCrank(8, 8, { changePoint: 'keep-assembly' }));
    expect(worstMiss(kept.series['point.B.x'], (row) => Math.max(0, 16 * Math.cos(row * DEGREE)))).toBeLessThan(1e-9);
    expect([kept.series['point.B.vx'][90], kept.series['point.B.vx'][270]]).toEqual([
      expect.closeTo(-16, 7),
      expect.closeTo(0, 7),
    ]);
    expect(spans(kept)).toEqual([span('singular', 90), span('singular', 270)]);
    expect(kept.summary['output.stroke']).toBeCloseTo(16, 9);
    expect(kept.summary).not.toHaveProperty(['output.timeRatio']);
  });

  test('a kite’s long crank turns once in two turns of the short one', () => {
    const { series, problems } = analyse(fourBar(1, 3, 3, 1, { start: 90, cycle: 720 }));
    expect(problems.map(({ code, from }) => [code, from])).toEqual([
      ['singular', 360],
      ['singular', 720],
    ]);
    expect(series['link.rocker.angle'][720] - series['link.rocker.angle'][0]).toBeCloseTo(360, 8);
    expect(series['link.rocker.omega'][270]).toBeCloseTo(
      0.5 + (series['link.rocker.omega'][270] > 0.5 ? 1 : -1) / 6,
      8,
    );
  });

  test('a kite that keeps its assembly is not stopped by its change point', () => {
    expect(spans(analyse(fourBar(1, 3, 3, 1, { start: 90, changePoint: 'keep-assembly' })))).toEqual([
      span('singular', 360),
    ]);
  });

  test('a slotted lever pivoted on the crank’s circle turns at half its speed', () => {
    const { series, problems } = analyse(
      projectOf({
        links: {
          frame: bar('O', 'C', 1),
          crank: bar('O', 'A', 1),
          block: { points: { A: [0, 0] } },
          lever: { points: { C: [0, 0] } },
        },
        joints: {
          O: pin('frame', 'crank', 'O'),
          A: pin('crank', 'block', 'A'),
          slot: slider('lever', 'block', 'A'),
          C: pin('frame', 'lever', 'C'),
        },
        driver: { joint: 'O', speed: 2, start: 100 },
      }),
    );
    expect(worstMiss(series['link.lever.omega'], () => 1)).toBeLessThan(1e-9);
    expect(worstMiss(series['link.lever.angle'], (row) => 140 + row / 2)).toBeLessThan(1e-9);
    expect(problems).toMatchObject([{ code: 'singular', from: 360 }]);
  });

  test('a higher group passes its change points too', () => {
    // Two legs make a parallelogram with the plate, whose point B therefore circles the crank's pivot.
    const at = (x, y) => [x + 0.5, y + Math.sqrt(0.75)];
    const project = projectOf({
      links: {
        frame: { points: { O: [1, -1], E: [0, 0], H: [3, 0] } },
        crank: bar('O', 'A', 3),
        rod: bar('A', 'B', 3.3),
        plate: { points: { D: [0, 0], F: [3, 0], B: [1, -1] } },
        left: bar('E', 'D', 1),
        right: bar('H', 'F', 1),
      },
      joints: {
        O: pin('frame', 'crank', 'O'),
        A: pin('crank', 'rod', 'A'),
        B: pin('rod', 'plate', 'B'),
        D: pin('plate', 'left', 'D'),
        F: pin('plate', 'right', 'F'),
        E: pin('frame', 'left', 'E'),
        H: pin('frame', 'right', 'H'),
      },
      driver: { joint: 'O', speed: 1, start: 60 + Math.acos((1 + 9 - 3.3 ** 2) / 6) / DEGREE },
      near: { D: at(0, 0), F: at(3, 0) },
    });
    const { series, problems, structure } = analyse(project, { steps: 1440 });
    expect(structure.groups).toMatchObject([{ class: 3, order: 3 }]);
    expect(worstMiss(series['link.left.angle'], (row) => 60 + row / 4)).toBeLessThan(1e-7);
    expect(worstMiss(series['link.plate.epsilon'], () => 0)).toBeLessThan(1e-5);
    expect(spans({ problems })).toEqual(
      [120, 300].map((travel) => span('singular', project.linkage.driver.start + travel)),
    );
  });
});

describe('the same results', () => {
  /** Lengths and gravity times k, so that forces grow as k and torques as k². */
  function enlarged({ linkage }, k) {
    const powers = { points: 1, centre: 1, through: 1, near: 1, gravity: 1, radius: 1, length: 1, inertia: 2 };
    const scale = (value, power) =>
      typeof value === 'number'
        ? value * k ** power
        : Array.isArray(value)
          ? value.map((item) => scale(item, power))
          : typeof value === 'string'
            ? value
            : Object.fromEntries(
                Object.entries(value).map(([key, item]) => [
                  key,
                  scale(item, key === 'magnitude' ? (value.type === 'force' ? 1 : 2) : (powers[key] ?? power)),
                ]),
              );
    return projectOf(scale(linkage, 0));
  }

  test.each(
    ['six-bar-friction', 'shaper', 'scotch-yoke', 'triad'].flatMap((name) => [
      [name, 1e-6],
      [name, 1e4],
    ]),
  )('%s at %d times its size', (name, k) => {
    const [plain, other] = [1, k].map((factor) => analyse(enlarged(readCase(name), factor), { steps: 36 }));
    expect(other.problems).toEqual([]);
    for (const [series, values] of Object.entries(plain.series)) {
      const power = /angle|omega|epsilon/.test(series) ? 0 : /^driver|couple/.test(series) ? 2 : 1;
      const allowed = 1e-9 * Math.max(1, ...values.map(Math.abs));
      expect(
        worstMiss(values, (row) => other.series[series][row] / k ** power),
        series,
      ).toBeLessThan(allowed);
    }
  });

  test('turning the other way passes the same poses backwards', () => {
    const [forward, backward] = [1, -1].map((speed) => analyse(fourBar(1, 3, 2.5, 3.2, { speed, start: 10 })).series);
    expect(worstMiss(forward['point.B.ax'], (row) => backward['point.B.ax'][360 - row])).toBeLessThan(1e-12);
    expect(worstMiss(forward['point.B.vx'], (row) => -backward['point.B.vx'][360 - row])).toBeLessThan(1e-12);
    expect(backward['driver.angle'][360]).toBe(-350);
  });

  test('however the joints of a shared pin are paired', () => {
    const jansen = exampleProject('jansen-leg');
    const repaired = structuredClone(jansen);
    Object.assign(repaired.linkage.joints, {
      C1: pin('lower', 'foot', 'C'),
      P1: pin('rocker', 'hip', 'P'),
      A2: pin('upper', 'lower', 'A'),
    });
    const [plain, other] = [jansen, repaired].map((project) => analyse(project, { steps: 36 }));
    expect(other.structure.groups.map(({ kind }) => kind)).toEqual(['RRR', 'RRR', 'RRR']);
    for (const name of ['point.F.x', 'point.F.ay', 'driver.torque', 'joint.E.force']) {
      expect(
        worstMiss(plain.series[name], (row) => other.series[name][row]),
        name,
      ).toBeLessThan(1e-9);
    }
  });
});

describe('the choice of assembly', () => {
  const flipped = (project, group) => ({
    ...project,
    linkage: { ...project.linkage, ...otherAssembly(project, group) },
  });
  const startOf = (project, name) => analyse(project, { travels: [0, 20] }).series[name];

  test('follows the hint, and without one is the open four-bar', () => {
    expect(startOf(fourBar(1, 3, 2.5, 3.2), 'point.B.y')[0]).toBeGreaterThan(0);
    expect(startOf(fourBar(1, 3, 2.5, 3.2, { near: { B: [9, -1] } }), 'point.B.y')[0]).toBeLessThan(0);
  });

  test.each([
    ['warp-driver', 0, 'link.rocker.angle'],
    ['six-bar-press', 1, 'link.rod.angle'],
    ['whitworth', 0, 'link.lever.angle'],
    ['parallelogram', 0, 'link.coupler.angle'],
  ])('flips in %s, and flips back', (id, group, name) => {
    const project = exampleProject(id);
    const once = flipped(project, group);
    expect(Math.abs(startOf(once, name)[0] - startOf(project, name)[0])).toBeGreaterThan(10);
    expect(startOf(flipped(once, group), name)).toEqual(startOf(project, name));
  });

  test('flips a parallelogram that starts on its change point', () => {
    const project = fourBar(1, 3, 1, 3);
    expect(startOf(project, 'link.coupler.angle')[1]).toBeCloseTo(0, 9);
    expect(startOf(flipped(project, 0), 'link.coupler.angle')[1]).toBeLessThan(-10);
  });

  test('steps a higher group through its assemblies, each of which closes', () => {
    const first = readCase('triad');
    const angles = [];
    for (
      let project = first;
      angles.length < 2 || Math.abs(angles.at(-1) - angles[0]) > 1e-6;
      project = flipped(project, 0)
    ) {
      const { series } = analyse(project, { steps: 1, forces: false });
      expect(closureError(stateAt(project, series, 0))).toBeLessThan(1e-12);
      expect(angles.push(series['link.plate.angle'][0])).toBeLessThanOrEqual(7);
    }
    expect(angles.length).toBeGreaterThanOrEqual(3);
  });

  test('says so if a group has only one', () => {
    expect(() => otherAssembly(exampleProject('scotch-yoke'), 0)).toThrow(/no other assembly/);
  });
});
