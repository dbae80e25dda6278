import { expect, test } from 'vitest';
import { expectNear, FOUR_BARS, imported, linkage2, pmks, readForeign } from '../../support/foreign.js';

const FOUR_BAR = FOUR_BARS.pyslvs;
const pin = (x, y, ...links) => `J[R, P[${x}, ${y}], L[${links}]]`;
const slide = (type, angle, x, y, ...links) => `J[${type}, A[${angle}], P[${x}, ${y}], L[${links}]]`;
const file = (inputs, ...joints) => `input: ${JSON.stringify(inputs)}\nmechanism: M[${joints}]\npyslvs_ver: 22.07.0\n`;

test('a bare expression is in millimetres, and its first link on the frame is driven', async () => {
  const { at, notes } = await imported(FOUR_BAR);
  expectNear(at('P2'), [0.08, 0.07]);
  expectNear(at('P1', 6), [-0.03, 0]);
  expect(notes).toMatch(/taken as millimetres.*"L1" is driven at 10 rpm counter-clockwise/);
});

test('comments, colours, every form of number and trailing commas are read', async () => {
  const text = `# A four-bar
    M [ #[ the crank's
    pivot #] J[R, color[(0, 255, 0)], P[-0., +.0], L[L1, ground,]],
    J[ R , color[dark-MAGENTA], P[0, 3e1], L[L1, L2]], # a pin
    J[R,P[80.,7.0E+1],L[L2,L3]], J[R, P[100, 0], L[L3, ground]], J[R, P[5, 5], L[]],
  ]`;
  expect((await imported(text)).linkage).toEqual((await imported(FOUR_BAR)).linkage);
});

test.each([
  `background: {}\ninput:\n- - 0\n  - 1\nmechanism: '${FOUR_BAR.replaceAll('], J', '],\n  J')}'\npath:\n  a: [[1, 2]]\n`,
  `{file_type: 1, input: [!!python/tuple [0, 1]], mechanism: "${FOUR_BAR}", path: {a: [[1, 2]]}}`,
  `algorithm: []\npath: [${'[1.5, 2.5], '.repeat(1000)}]\ninput: [[0, 1]]\nmechanism: >-\n  ${FOUR_BAR}\n`,
])('YAML is read in block and flow style, and what is left out is listed (%#)', async (text) => {
  const { linkage, notes } = await imported(text);
  expect(linkage.driver).toEqual({ joint: 'P0', speed: '10*pi/30', start: 90 });
  expect(notes).toContain('left out: "path".');
});

test.each([
  [`''`, false],
  ['sketch.png', true],
])('the background %s is listed only if it is a picture', async (picture, isListed) => {
  const background = `background:\n  background: ${picture}\n  background_scale: 1.0\n`;
  const { notes } = await imported(`${background}mechanism: ${FOUR_BAR}\n`);
  expect(notes.includes('left out: "background"')).toBe(isListed);
});

const crank = [pin(0, 0, 'ground', 'L1'), pin(30, 0, 'L1', 'L2')];

test.each([
  ['RP', [slide('RP', 90, 0, 40, 'ground', 'L2')]],
  ['P', [slide('P', 90, 0, 45, 'ground', 'L3'), pin(0, 40, 'L2', 'L3')]],
])('a slider-crank with a joint %s has the stroke of its crank', async (_, joints) => {
  const { series } = await imported(file([[0, 1]], ...crank, ...joints));
  expect(series['point.P2.y'][6] - series['point.P2.y'][18]).toBeCloseTo(0.06, 9);
});

test('a slot turns with its link, which may have only a pivot, and need not point at it', async () => {
  const joints = [crank[0], slide('RP', 90, 30, 0, 'L2', 'L1'), pin(20, -100, 'ground', 'L2')];
  const { series } = await imported(file([[0, 1]], ...joints));
  // The slot passes 10 mm from the pivot.
  const direction = Math.atan2(130, -20) + Math.asin(10 / Math.hypot(130, 20));
  expect(series['link.L2.angle'][6]).toBeCloseTo((direction * 180) / Math.PI, 7);
});

test('a link can slide in two guides, and the frame can be the block', async () => {
  const yoke = [slide('P', 90, 30, 0, 'L2', 'L3'), slide('P', 0, 80, 0, 'L3', 'ground')];
  const { series } = await imported(file([[0, 1]], ...crank, ...yoke));
  expect(series['point.P2.x'][12]).toBeCloseTo(-0.03, 9);
  expect(series['point.P2.y'][6]).toBeCloseTo(0, 9);
});

test('two inputs can share a base, and they are assumed if the file has none', async () => {
  const fiveBar = [
    pin(0, 0, 'ground', 'L1', 'L4'),
    pin(-30, 20, 'L1', 'L2'),
    pin(0, 80, 'L2', 'L3'),
    pin(30, 20, 'L3', 'L4'),
  ];
  const given = await imported(
    file(
      [
        [0, 1],
        [0, 3],
      ],
      ...fiveBar,
    ),
  );
  expectNear(given.at('P2', 6), [-0.08, 0]);
  expect((await imported(`M[${fiveBar}]`)).linkage).toEqual(given.linkage);
});

test('a driven slider moves between the limit positions of its linkage', async () => {
  const { summary, notes } = await imported(file([[2, 2]], ...crank, slide('RP', 90, 0, 40, 'ground', 'L2')));
  expect(summary['driver.actuator.stroke']).toBeCloseTo(0.96 * 0.06, 4);
  expect(notes).toContain('10 mm/s');
});

test('names that mean something to JavaScript or to Linkwright are only names', async () => {
  const { linkage } = await imported(
    FOUR_BAR.replaceAll('L1', '__proto__').replaceAll('L2', 'frame').replaceAll('L3', 'constructor'),
  );
  expect(Object.keys(linkage.links)).toEqual(['frame', 'proto', 'frame_2', 'constructor']);
});

test('aliases are never expanded', async () => {
  const levels = Array.from({ length: 30 }, (_, i) => `k${i + 1}: &a${i + 1} [*a${i}, *a${i}, *a${i}]`);
  const text = `k0: &a0 [0]\n${levels.join('\n')}\nmechanism: ${FOUR_BAR}\n`;
  expect((await imported(text)).structure.mobility).toBe(1);
  await expect(readForeign(`${text}input: *a30\n`)).rejects.toThrow('line 33, column 8: Each input must be a pair');
});

test.each([
  [
    'M[J[R, P[0, 0], L[a]],\nJ[Q, P[0, 0], L[a]]]',
    /^line 2, column 3: Expected the joint type R, P or RP, but found "Q/,
  ],
  ['M[J[P, P[0, 0], L[a]]]', /Expected the slot’s angle/],
  ['M[J[R, P[0,5, 0], L[a]]]', /Expected "\]", but found ", 0\]/],
  ['M[J[R, P[1e99, 0], L[a]]]', /a smaller number/],
  [`${FOUR_BAR} M[]`, /Expected the end of the expression/],
  ['file_type: 1\nmechanism: M[J[R, P[0', /^line 2, column 12: At character 11 of the expression: Expected ","/],
  [file([[0, 2]], ...crank), /from 0 to 1/],
  ['pyslvs_ver: 19.03.0\nmechanism:\n- {x: 0}\n', /older than Pyslvs 19.09/],
  ['pyslvs_ver: 1\nmechanism: "M[', /YAML is damaged/],
  [`pyslvs_ver: 1\npath: ${'['.repeat(20_000)}`, /YAML is damaged|nested too deeply/],
  [Buffer.from('\x80\x04\x95\0\0', 'latin1'), /a Python pickle.*YAML format/],
])('a bad file is refused with its place and cause (%#)', (text, message) =>
  expect(readForeign(text)).rejects.toThrow(message),
);

test.each([
  linkage2(...FOUR_BARS.linkage2).replace('C1', 'Кривошип'),
  pmks(FOUR_BARS.pmks),
  `mechanism: ${FOUR_BAR.replaceAll('L1', 'Кривошип')}\ninput: [[0, 1]]\n`,
])('each reader takes the encodings and line ends that a project may have (%#)', async (text) => {
  const inWindows1251 = Uint8Array.from(text, (letter) => letter.charCodeAt(0) - (letter > '~' ? 0x350 : 0));
  const utf16 = Buffer.from(`\uFEFF${text}`, 'utf16le');
  const wanted = await readForeign(text);
  for (const content of [
    `\uFEFF${text}\n`.replaceAll('\n', '\r\n'),
    text.replaceAll('\n', '\r'),
    inWindows1251,
    utf16,
    Buffer.from(utf16).swap16(),
  ]) {
    expect(await readForeign(content)).toEqual(wanted);
  }
});
