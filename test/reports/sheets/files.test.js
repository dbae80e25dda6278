import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { circle, label, rectangle } from '../../../shared/presentation/drawing/marks.ts';
import { toDxf } from '../../../src-main/reports/sheets/dxf.ts';
import { toPng } from '../../../src-main/reports/sheets/png.ts';
import { linkwright, scratchFolder } from '../../support/cli.js';
import { examplePath, findProgram } from '../../support/files.js';
import { exampleProject, projectOf } from '../../support/linkages.js';
import { pythonWith } from '../../support/office.js';
import { pageSizes, rulerOver } from '../../support/sheets.js';

const AWKWARD = '<b>&"=1+1 %%d \\U+0041 ^J _{x} Ґ';

/** Runs `linkwright report` on an example, by its id, or on a project. */
async function report(source, extension, ...flags) {
  const folder = scratchFolder();
  const [out, file] = [`out.${extension}`, 'in.linkwright'].map((name) => join(folder, name));
  if (typeof source !== 'string') writeFileSync(file, JSON.stringify(source));
  const run = await linkwright(
    'report',
    typeof source === 'string' ? examplePath(source) : file,
    '--out',
    out,
    ...flags,
  );
  return { ...run, out, folder };
}

test('A1 gives the whole set, a page for each sheet and two for Motion, with its words as text', async ({ skip }) => {
  const { code, out } = await report('flat-twin', 'pdf', '--paper', 'A1');
  expect(code).toBe(0);
  expect(pageSizes(readFileSync(out))).toEqual(Array(6).fill('841 × 594'));
  skip(!findProgram('pdftotext'), 'it needs pdftotext (sudo apt install poppler-utils)');
  const pages = execFileSync('pdftotext', [out, '-'], { encoding: 'utf8' }).split('\f');
  ['Graphs', 'Motion', 'Motion', 'Forces', 'Drive', 'Cam and gears'].forEach((name, i) =>
    expect(pages[i]).toContain(name),
  );
  expect(pages[3]).toContain('Zhukovsky’s lever');
});

test('the paper is the flag’s, else the project’s, else A4', async () => {
  const project = { ...exampleProject('warp-driver'), sheets: { paper: 'A3', include: ['forces'] } };
  const sizeOf = async (...args) => pageSizes(readFileSync((await report(...args)).out))[0];
  expect(await sizeOf(project, 'pdf')).toBe('420 × 297');
  expect(await sizeOf(project, 'pdf', '--paper', 'a2')).toBe('594 × 420');
  expect(await sizeOf('warp-driver', 'pdf', '--sheet', 'forces')).toBe('210 × 297');
});

test('SVG pages are numbered files, in which the user’s words stay text', async () => {
  const project = { ...exampleProject('warp-driver'), sheets: { titleBlock: { number: AWKWARD } } };
  const { folder, out } = await report(project, 'svg', '--paper', 'A1', '--sheet', 'forces,motion');
  expect(readdirSync(folder).sort()).toEqual(['in.linkwright', 'out-2.svg', 'out.svg']);
  const svg = readFileSync(out, 'utf8');
  expect(svg).toContain('width="841mm" height="594mm" viewBox="0 -594 841 594"');
  expect(svg).toContain('&#60;b&#62;&#38;&#34;=1+1 %%d \\U+0041 ^J _{x} Ґ');
  expect(rulerOver([svg]).idsIn('velocity.3')).toContain('B/A.relative');
});

const READ_DXF = `
import ezdxf, ezdxf.recover, json, sys
doc = ezdxf.readfile(sys.argv[1])
audit = doc.audit()
space = doc.modelspace()
corners = lambda layer: [[list(map(float, p)) for p in e.get_points('xy')] for e in space.query('LWPOLYLINE[layer=="%s"]' % layer)]
print(json.dumps({
  'faults': [entry.message for entry in audit.errors + audit.fixes],
  'units': doc.units,
  'layers': sorted({e.dxf.layer for e in space}),
  'weights': sorted({e.dxf.lineweight for e in space.query('LWPOLYLINE')}),
  'runOn': sorted({e.dxf.flags & 128 for e in space.query('LWPOLYLINE') if e.dxf.hasattr('linetype')}),
  'papers': corners('PAPER'),
  'right': max(float(p[0]) for e in space.query('LWPOLYLINE') for p in e.get_points('xy')),
  'recovered': [e.dxf.text for e in ezdxf.recover.readfile(sys.argv[1])[0].modelspace().query('TEXT')],
  'texts': [e.dxf.text for e in space.query('TEXT')],
}))`;

test('the DXF passes ezdxf’s audit, with its sheets and part outlines side by side in millimetres', async ({
  skip,
}) => {
  const python = pythonWith('ezdxf');
  skip(!python, 'it needs ezdxf (sudo apt install python3-ezdxf)');
  const project = { ...exampleProject('flat-twin'), sheets: { titleBlock: { number: AWKWARD } } };
  const { out } = await report(project, 'dxf', '--paper', 'A1', '--lang', 'uk');
  const read = JSON.parse(execFileSync(python, ['-c', READ_DXF, out], { encoding: 'utf8' }));
  expect(read.faults).toEqual([]);
  expect(read.units).toBe(4);
  expect(read.layers).toEqual(expect.arrayContaining(['BORDER', 'LINKS', 'PATHS', 'TEXT', 'TITLE-BLOCK', 'VECTORS']));
  expect(read.runOn).toEqual([128]);
  expect(read.weights).toEqual([18, 35, 70]);
  expect(read.papers.map(([[left], , [right, top]]) => [left, right - left, top])).toEqual(
    [0, 1, 2, 3, 4, 5].map((i) => [871 * i, 841, 594]),
  );
  expect(read.right).toBeGreaterThan(871 * 6);
  expect(read.texts).toContain('Важіль Жуковського');
  expect(read.recovered).toContain('Важіль Жуковського');
  expect(read.texts).toContain('<b>&"=1+1 %%%%%%d \\U+005CU+0041 ^ J _{x} Ґ');
});

test('in a DXF an inked circle is filled, and a joint is not', () => {
  const dxf = toDxf([
    circle([10, 20], 3, { layer: 'a', fill: 'ink' }),
    circle([0, 0], 1, { layer: 'a', fill: 'paper' }),
  ]);
  const [, hatch, ...more] = dxf.split('\nHATCH\n');
  const corners = [
    ...hatch.slice(hatch.indexOf('\n93\n'), hatch.indexOf('\n97\n0\n')).matchAll(/\n10\n(.+)\n20\n(.+)/g),
  ];
  expect([corners.length, more]).toEqual([24, []]);
  for (const [, x, y] of corners) expect(Math.hypot(x - 10, y - 20)).toBeCloseTo(3, 9);
  expect(Math.min(...corners.map(([, x]) => x))).toBeCloseTo(7, 9);
});

test('a wrong sheet, a bad setting and a project with nothing to draw are refused by name', async () => {
  const refusal = async (...args) => {
    const { code, stderr } = await report(...args);
    return `${code} ${stderr}`;
  };
  expect(await refusal('warp-driver', 'pdf', '--sheet', 'moton')).toMatch(/^2 .*--sheet.*motion.*"moton"/s);
  expect(await refusal({ ...exampleProject('warp-driver'), sheets: { positions: -3 } }, 'pdf')).toMatch(
    /^2 .*sheets\.positions/s,
  );
  expect(await refusal(projectOf(undefined), 'pdf')).toMatch(/^2 .*nothing to draw/s);
});

test('a PNG has 300 dots to the inch', async () => {
  const box = { left: 0, bottom: 0, right: 46.8, top: 21.4 };
  const png = Buffer.from(await toPng([rectangle(box, { layer: 'a' }), label([5, 5], 'μ_{v}', { layer: 'a' })]));
  expect([png.toString('latin1', 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual(['PNG', 600, 300]);
});
