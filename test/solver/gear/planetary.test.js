import { describe, expect, it } from 'vitest';
import { parameterValues } from '../../../shared/project/model/scope.ts';
import { parseProject } from '../../../shared/project/parse.ts';
import { gearTransmission } from '../../../src-main/solver/gear/train.ts';
import { planetary, projectText, refusal, solveText } from '../../support/cams-and-gears.js';

const MEMBERS = ['sun', 'ring', 'carrier'];
const disc = (teeth) => {
  const [radius, width] = [teeth / 1000, 0.016];
  const mass = 7850 * Math.PI * radius ** 2 * width;
  return { mass, inertia: (mass * radius ** 2) / 2 };
};

it('solves the course stages', () => {
  const { ratio, conditions, codes } = planetary([24, 36, 96]);
  expect([ratio, codes]).toEqual([5, []]);
  expect(conditions.assembly).toEqual({ left: 120, right: 3, holds: true });
  expect([conditions.neighbour.left, conditions.neighbour.right]).toEqual([expect.closeTo(0.10392, 5), 0.076]);
  expect(planetary([30, 18, 66])).toMatchObject({ ratio: 3.2, codes: [] });
});

it.each(MEMBERS.flatMap((held) => MEMBERS.filter((input) => input !== held).map((input) => [held, input])))(
  'rolls without slip with the %s held and the %s driving',
  (held, input) => {
    const [sun, planet, ringPlanet, ring] = [18, 42, 21, 81];
    const { speeds, ratio, gear } = planetary([sun, planet, ringPlanet, ring], { held, input });
    const axle = speeds.carrier * (sun + planet);
    expect(axle - speeds.planet * planet).toBeCloseTo(speeds.sun * sun, 10);
    expect(axle + speeds.planet * ringPlanet).toBeCloseTo(speeds.ring * ring, 10);
    expect([speeds[held], speeds[input], speeds[gear.output] * ratio]).toEqual([0, 1, expect.closeTo(1, 12)]);
  },
);

it('says what to change for each condition', () => {
  const message = (teeth, more) =>
    planetary(teeth, more)
      .warnings.map((warning) => warning.message)
      .join(' ');
  expect(message([24, 36, 99])).toContain('Give the ring 96 teeth.');
  expect(message([24, 36, 96], { planets: 5 })).toContain('Use at most 4');
  expect(message([25, 36, 97])).toContain(
    '122 is not divisible by 3. Change the tooth counts, or use one of these numbers of planets: 1, 2.',
  );
  expect(message([18, 42, 21, 81], { ringModule: 0.0023 })).toContain('Make the ring’s module 2 mm.');
  expect(message([12, 36, 84])).toContain('Give it at least 17 teeth.');
  expect(refusal(() => planetary([24, 36, 30]))).toContain('teeth[2]: A ring gear with 30 teeth');
  expect(refusal(() => planetary([24, 36, 96], { input: 'ring' }))).toContain('The fixed member cannot be the input');
});

it('assembles stepped planets just when some turn of each one meets both wheels', () => {
  for (let sun = 17; sun < 29; sun++) {
    const [planet, ringPlanet, planets] = [30, 20, 3];
    const ring = sun + planet + ringPlanet;
    // A third of a turn on, the sun's teeth allow the planet `planet` turns; one of them must suit the ring's.
    const fits = Array.from(
      { length: planet },
      (_, i) => ((sun / planets + i) / planet) * ringPlanet + ring / planets,
    ).some((pitches) => Math.abs(pitches - Math.round(pitches)) < 1e-9);
    expect(planetary([sun, planet, ringPlanet, ring]).conditions.assembly.holds, `sun ${sun}`).toBe(fits);
  }
});

describe('the search', () => {
  const lists = (choices) => choices.map(({ teeth }) => Object.values(teeth).join('/'));

  it('finds the exact sets, the smallest first', () => {
    const { choices } = planetary([24, 36, 96], { search: { ratio: 5 } });
    expect(lists(choices).slice(0, 3)).toEqual(['18/27/27/72', '24/36/36/96', '30/45/45/120']);
  });

  it('misses nothing that a plain scan finds', () => {
    const search = { ratio: 9.37, maxTeeth: 90 };
    const { choices } = planetary([18, 42, 21, 81], { search });
    let best = Infinity;
    for (let a = 17; a < 90; a++) {
      for (let b = 17; b < 90; b++) {
        for (let c = 17; a + b + c <= 90; c++) {
          const error = Math.abs((1 + (b * (a + b + c)) / (a * c)) / 9.37 - 1);
          if (error < Math.min(best, 0.003) && planetary([a, b, c, a + b + c]).codes.length === 0) best = error;
        }
      }
    }
    expect(Math.abs(choices[0].error)).toBeCloseTo(best, 12);
    for (const { teeth, ratio } of choices) expect(planetary(Object.values(teeth))).toMatchObject({ ratio, codes: [] });
  });

  it('lets size decide within the tolerance', () => {
    const { choices } = planetary([24, 36, 96], { search: { ratio: 4.37, tolerance: 0.03 } });
    expect(choices.every(({ error }) => Math.abs(error) <= 0.03)).toBe(true);
    expect(choices.map(({ size }) => size)).toEqual(choices.map(({ size }) => size).sort((a, b) => a - b));
  });
});

describe('a train', () => {
  const gears = {
    box: { type: 'train', stages: ['first', 'second'], speed: 100 },
    first: { type: 'planetary', module: 0.002, teeth: [24, 36, 96], carrierInertia: 0.01 },
    second: { type: 'pair', module: 0.002, teeth: [20, 40] },
  };

  it('holds the kinetic energy of its wheels', () => {
    const project = parseProject(projectText({ gears }));
    const { ratio, reducedInertia } = gearTransmission(project, parameterValues(project), 'box', []);
    const planets = 3 * (disc(36).inertia * (1 / 3) ** 2 + disc(36).mass * (0.06 / 5) ** 2);
    expect(ratio).toBe(-10);
    expect(reducedInertia).toBeCloseTo(
      disc(24).inertia + planets + (0.01 + disc(20).inertia) / 25 + disc(40).inertia / 100,
      14,
    );
    expect(solveText(projectText({ gears })).summary['gear.box.outputSpeed']).toBe(-10);
  });

  it('names a stage that is not there', () => {
    const wrong = { ...gears, box: { type: 'train', stages: ['first', 'secnd', 'box'] } };
    expect(refusal(() => solveText(projectText({ gears: wrong })))).toBe(
      'gears.box.stages[1]: There is no pair or planetary stage "secnd". Did you mean "second"?',
    );
  });
});
