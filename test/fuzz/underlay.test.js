import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readPolylines, snapPointsOf, writePolylines } from '../../shared/basics/arc-polyline.ts';
import { InputError } from '../../shared/basics/fault.ts';
import { readUnderlay } from '../../src-main/services/underlay/read-underlay.ts';
import { damaged, damages, expectProperWords } from '../support/fuzz.js';
import { underlayBytes } from '../support/underlays.js';

const runs = (share) => ({
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: Math.ceil(Number(process.env.FUZZ_RUNS ?? 1500) / share),
});

/** A file is refused in proper words, or gives a picture or lines that can be read back and snapped to. */
async function expectCleanReading(text) {
  const read = await readUnderlay({ name: 'file', bytes: Buffer.from(text) }).catch((error) =>
    error instanceof InputError ? error : Promise.reject(error),
  );
  for (const words of read.faults?.map((fault) => fault.text) ?? read.notes ?? []) expectProperWords(words);
  if (read.type !== 'drawing') return;
  const lines = readPolylines(read.lines);
  expect(writePolylines(lines)).toBe(read.lines);
  expect(lines.flatMap(snapPointsOf).flat().every(Number.isFinite)).toBe(true);
}

const WHOLE = underlayBytes('entities.dxf').toString('latin1');
/** Without the tables and the objects, so that most changes hit geometry. */
const DXF = `0\nSECTION\n2\nBLOCKS${WHOLE.split('\nBLOCKS')[1].split('SECTION\n  2\nOBJECTS')[0]}EOF\n`;
const VALUES = [
  ...'0 1 -1 2 10 20 40 42 70 71 230 0.5 1e-300 1e8 1e308 32767'.split(' '),
  ...'BLOCK ENDBLK SECTION ENDSEC VERTEX SEQEND POLYLINE SPLINE ELLIPSE ARC INSERT __proto__'.split(' '),
];

test('a DXF with other codes and values is read or refused cleanly', async () => {
  const changes = fc.array(fc.tuple(fc.noBias(fc.nat()), fc.constantFrom(...VALUES)), { minLength: 1, maxLength: 4 });
  const lines = DXF.split('\n');
  await fc.assert(
    fc.asyncProperty(changes, (all) =>
      expectCleanReading(all.reduce((before, [at, value]) => before.with(at % lines.length, value), lines).join('\n')),
    ),
    runs(10),
  );
});

test.each([
  ['DXF', DXF, 15],
  [
    'SVG',
    '<svg xmlns="http://www.w3.org/2000/svg" width="90mm" height="1mm"><path id="a" d="M0 0L9 1"/><use href="#a"/></svg>',
    30,
  ],
])('a damaged %s is read or refused cleanly', async (_, text, share) => {
  const scraps = [...'<>"&-.0\n\0\ud800', '\n0\n', '1e999', '<!ENTITY'];
  await fc.assert(
    fc.asyncProperty(damages(scraps, 200), (changes) => expectCleanReading(damaged(text, changes))),
    runs(share),
  );
});
