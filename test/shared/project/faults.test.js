import { expect, test } from 'vitest';
import { parseProject } from '../../../shared/project/parse.ts';
import { analyse } from '../../../src-main/solver/analyse.ts';
import { exampleText } from '../../support/files.js';
import { fourBar } from '../../support/linkages.js';

function changed(change) {
  const project = fourBar(1, 3, 2.5, 3.2);
  change(project, project.linkage);
  return JSON.stringify(project, null, 2);
}

test.each([
  [
    'a misspelt key',
    (_, { links }) => (links.crank.mas = 1),
    /^line \d+, column 9: linkage\.links\.crank\.mas: Unknown key "mas"\. Did you mean "mass"\?/,
  ],
  ['a misspelt section', (project) => (project.linkages = {}), /Did you mean "linkage"/],
  [
    'a misspelt key of a parameter',
    (project) => (project.parameters = { a: { valeu: 1 } }),
    /parameters\.a\.valeu: .*Did you mean "value"/,
  ],
  ['a missing key', (_, { driver }) => delete driver.speed, /linkage\.driver: The key "speed" is missing/],
  [
    'a wrong type',
    (_, { links }) => (links.crank.mass = [1]),
    /crank\.mass: Expected a number or text, but found a list/,
  ],
  [
    'an unknown kind of joint',
    (_, { joints }) => (joints.A.type = 'hinge'),
    /joints\.A\.type: "hinge" is not allowed here\. Use one of: "pin", "slider"/,
  ],
  [
    'a point with one coordinate',
    (_, { links }) => (links.crank.points.A = [1]),
    /crank\.points\.A: The list is too short/,
  ],
  ['a newer version', (project) => (project.version = 2), /format version 2, from a newer Linkwright/],
  [
    'an unknown link',
    (_, { joints }) => (joints.A.links[1] = 'copler'),
    /joints\.A\.links\[1\]: There is no link "copler"\. Did you mean "coupler"/,
  ],
  [
    'a pin that a link lacks',
    (_, { joints }) => (joints.A.point = 'B'),
    /joints\.A\.point: The link "crank" has no point "B"/,
  ],
  [
    'a driver off the frame',
    (_, { driver }) => (driver.joint = 'A'),
    /driver\.joint: The driver must be a pin between "frame"/,
  ],
  ['a driver at rest', (_, { driver }) => (driver.speed = 0), /driver\.speed: Cannot be zero/],
  ['a negative mass', (_, { links }) => (links.crank.mass = '1-2'), /crank\.mass: Cannot be negative, but is -1/],
  ['an empty expression', (_, { links }) => (links.crank.points.A[0] = ' '), /points\.A\[0\]: The value is empty/],
  ['parameters in a circle', (project) => (project.parameters = { a: 'b', b: '2*a' }), /circular reference: a → b → a/],
  [
    'a parameter past its bound',
    (project) => (project.parameters = { a: { value: 3, max: 2 } }),
    /parameters\.a: Must be at most 2, but is 3/,
  ],
  [
    'a table that stops short',
    (_, linkage) =>
      (linkage.loads = { m: { type: 'torque', link: 'rocker', magnitude: { travel: [0, 180], value: [1, 2] } } }),
    /magnitude\.travel: The table must cover the driver travel from 0° to the end of the cycle, 360°/,
  ],
])('%s is named, with its place', (_, change, message) =>
  expect(() => analyse(parseProject(changed(change)))).toThrow(message),
);

test.each([
  ['', /The file is empty/],
  ['[1]', /not a Linkwright project/],
  ['{"format": "linkwright"\n "version": 1}', /line 2, column 2: .*a comma is expected/],
  ['{"format": "linkwright", "version": 1, "name": "a", "name": "b"}', /"name" appears twice/],
  ['{"format": "linkwright", "parameters": {"a": 0,5}}', /decimal comma/],
])('the text %j is refused', (text, message) => expect(() => parseProject(text)).toThrow(message));

test('a file cut short anywhere is said to end too early', () => {
  const text = exampleText('warp-driver').trimEnd();
  for (let length = 1; length < text.length; length += 3) {
    expect(() => parseProject(text.slice(0, length)), `cut at ${length}`).toThrow(/line \d+.*ends unexpectedly/);
  }
});

test('comments, trailing commas, a byte-order mark and any names are taken', () => {
  const text = changed((project) => (project.parameters = { b: 'a+1', a: 1 }))
    .replaceAll('"crank"', '"__proto__"')
    .replaceAll('"B"', '"<b>.1"')
    .replace('"name": "Test"', '// A comment\n"name": /* another */ "=1+1"')
    .replace(/\n}$/, ',\n}');
  const { series } = analyse(parseProject(`\uFEFF${text}`), { steps: 4 });
  expect(series['link.__proto__.angle'][1]).toBe(90);
  expect(series['point.<b>.1.y'][0]).toBeGreaterThan(0);
});
