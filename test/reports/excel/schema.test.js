import { posix } from 'node:path';
import { unzipSync } from 'fflate';
import { beforeAll, expect, test } from 'vitest';
import { verbatim } from '../../../shared/basics/i18n/text.ts';
import { SI } from '../../../shared/basics/units/quantities.ts';
import { sectionsOf, seriesFor } from '../../../shared/presentation/content/topic.ts';
import { withParameters } from '../../../shared/project/parameters.ts';
import { parseProject } from '../../../shared/project/parse.ts';
import { writeWorkbook } from '../../../src-main/reports/excel/workbook.ts';
import { WORKBOOK_TOPICS } from '../../../src-main/reports/sections.ts';
import { analyseProject } from '../../../src-main/solver/analyse.ts';
import { exampleText } from '../../support/files.js';
import { childrenOf, elementsIn, xmlParts } from '../../support/office.js';

/*
 * The children that ECMA-376 allows in each element, in their order: `?` is optional, `*` any number, `+` at least one,
 * and `|` a choice. An element that is not listed must have no children.
 */
const FILL = '(noFill|solidFill|gradFill|pattFill)?';
const TEXT_BODY = 'bodyPr lstStyle? p+';
const SEQUENCES = {
  chartSpace: 'date1904? lang? roundedCorners? style? clrMapOvr? pivotSource? protection? chart spPr? txPr?',
  chart: '(title? autoTitleDeleted? view3D? floor? plotArea legend? plotVisOnly? dispBlanksAs? showDLblsOverMax?)?',
  title: 'tx? layout? overlay? spPr? txPr?',
  tx: '(strRef|rich|v)',
  rich: TEXT_BODY,
  txPr: TEXT_BODY,
  p: 'pPr? (r|br|fld)* endParaRPr?',
  pPr: 'lnSpc? spcBef? spcAft? tabLst? defRPr?',
  r: 'rPr? t',
  rPr: `ln? ${FILL} latin? ea? cs?`,
  defRPr: `ln? ${FILL} latin? ea? cs?`,
  plotArea: 'layout? scatterChart+ valAx* dTable? spPr?',
  layout: 'manualLayout?',
  manualLayout: 'layoutTarget? xMode? yMode? wMode? hMode? x? y? w? h?',
  scatterChart: 'scatterStyle varyColors? ser* dLbls? axId axId',
  ser: 'idx order tx? spPr? marker? dPt* dLbls? trendline* errBars* xVal? yVal? smooth?',
  marker: 'symbol? size? spPr?',
  xVal: '(numRef|numLit|strRef)',
  yVal: '(numRef|numLit)',
  numRef: 'f numCache?',
  numCache: 'formatCode? ptCount? pt*',
  pt: 'v',
  valAx:
    'axId scaling delete? axPos majorGridlines? minorGridlines? title? numFmt? majorTickMark? minorTickMark? ' +
    'tickLblPos? spPr? txPr? crossAx (crosses|crossesAt)? crossBetween? majorUnit? minorUnit? dispUnits?',
  scaling: 'logBase? orientation? max? min?',
  majorGridlines: 'spPr?',
  legend: 'legendPos? legendEntry* layout? overlay? spPr? txPr?',
  spPr: `xfrm? prstGeom? ${FILL} ln?`,
  ln: `${FILL} prstDash? (round|bevel|miter)? headEnd? tailEnd?`,
  solidFill: 'srgbClr',
  wsDr: '(twoCellAnchor|oneCellAnchor)*',
  oneCellAnchor: 'from ext (sp|graphicFrame|pic) clientData',
  from: 'col colOff row rowOff',
  graphicFrame: 'nvGraphicFramePr xfrm graphic',
  nvGraphicFramePr: 'cNvPr cNvGraphicFramePr',
  xfrm: 'off? ext?',
  graphic: 'graphicData',
  graphicData: 'chart',
  worksheet:
    'sheetPr? dimension? sheetViews? sheetFormatPr? cols* sheetData sheetProtection? autoFilter? mergeCells? ' +
    'conditionalFormatting* dataValidations? hyperlinks? printOptions? pageMargins? pageSetup? headerFooter? ' +
    'rowBreaks? colBreaks? drawing? legacyDrawing? tableParts?',
};

function expectOrder(element) {
  const sequence = (SEQUENCES[element.localName] ?? '')
    .replaceAll(' ', '\n')
    .replace(/\w+/g, '(?:$& )')
    .replaceAll('\n', '');
  const children = childrenOf(element)
    .map(({ localName }) => `${localName} `)
    .join('');
  if (!new RegExp(`^${sequence}$`).test(children)) expect.fail(`${element.tagName} holds ${children}`);
}

const column = (key, values) => ({ key, label: verbatim(key), quantity: 'length', values });
const axis = { label: verbatim('<x>&"'), quantity: 'length' };
const POINTS = {
  type: 'chart',
  id: 'points',
  title: verbatim('<b>&"\x07'),
  x: axis,
  y: { ...axis, min: 0 },
  curves: [{ x: column('x', [1, 2]), y: column('y', [NaN, NaN]), style: 'points' }],
};

let workbook;

beforeAll(async () => {
  const text = exampleText('warp-driver');
  const analysis = analyseProject(withParameters(parseProject(text), { l1: 0.25 }), {
    steps: 12,
    series: seriesFor(WORKBOOK_TOPICS),
  });
  const more = [POINTS, { ...POINTS, square: true }, { ...POINTS, curves: [] }];
  const sections = [
    ...sectionsOf(WORKBOOK_TOPICS, analysis),
    { id: 'more', title: verbatim("[It's]: a/b?"), blocks: more },
  ];
  workbook = await writeWorkbook({ title: verbatim('A & B'), sections, project: text }, { language: 'en', units: SI });
});

test('every element of the charts and drawings has its children in the schema’s order', () => {
  const roots = [...xmlParts(workbook, /^xl\/(charts|drawings)\/\w+\.xml$/).values()];
  expect(roots.length).toBeGreaterThan(30);
  for (const root of roots) [root, ...elementsIn(root, '*')].forEach(expectOrder);
});

test('so has each worksheet', () => {
  const sheets = [...xmlParts(workbook, /^xl\/worksheets\/\w+\.xml$/).values()];
  expect(sheets.filter((sheet) => elementsIn(sheet, 'drawing').length > 0).length).toBeGreaterThan(5);
  sheets.forEach(expectOrder);
});

test('a worksheet of one long table prints its grid lines', () => {
  const sheets = [...xmlParts(workbook, /^xl\/worksheets\/\w+\.xml$/).values()];
  const printsLines = (sheet) => elementsIn(sheet, 'printOptions')[0]?.getAttribute('gridLines') === '1';
  const hasFrozenHeader = (sheet) => elementsIn(sheet, 'pane').length > 0;
  expect(sheets.filter(hasFrozenHeader).length).toBeGreaterThan(3);
  expect(sheets.map(printsLines)).toEqual(sheets.map(hasFrozenHeader));
});

test('axes have finite limits in order, and every curve has cells', () => {
  for (const chart of xmlParts(workbook, /^xl\/charts\//).values()) {
    const values = (name) => elementsIn(chart, name).map((element) => Number(element.getAttribute('val')));
    values('c:max').forEach((max, i) => expect(max).toBeGreaterThan(values('c:min')[i]));
    for (const step of values('c:majorUnit')) expect(step).toBeGreaterThan(0);
    for (const { textContent } of elementsIn(chart, 'c:f'))
      expect(textContent).toMatch(/^'[^']{1,31}'!\$[A-Z]+\$\d+:\$[A-Z]+\$\d+$/);
  }
});

test('a curve carries the values of its cells, for viewers that do not read them', () => {
  const [index] = xmlParts(workbook, /^xl\/workbook\.xml$/).values();
  const names = elementsIn(index, 'sheet').map((sheet) => sheet.getAttribute('name'));
  const cells = new Map();
  for (const [path, sheet] of xmlParts(workbook, /^xl\/worksheets\/\w+\.xml$/)) {
    const name = names[/\d+/.exec(path)[0] - 1];
    for (const cell of elementsIn(sheet, 'c')) cells.set(`${name}!${cell.getAttribute('r')}`, cell.textContent);
  }
  const links = [...xmlParts(workbook, /^xl\/charts\//).values()].flatMap((chart) => elementsIn(chart, 'c:numRef'));
  expect(links.length).toBeGreaterThan(60);
  for (const link of links) {
    const [, name, letters, first, last] = /^'(.+)'!\$(\w+)\$(\d+):.*\$(\d+)$/.exec(link.firstChild.textContent);
    const column = Array.from({ length: last - first + 1 }, (_, i) =>
      cells.get(`${name}!${letters}${Number(first) + i}`),
    );
    expect(
      elementsIn(link, 'c:pt').map((point) => [Number(point.getAttribute('idx')), Number(point.textContent)]),
    ).toEqual(column.flatMap((cell, i) => (cell ? [[i, Number(Number(cell).toPrecision(7))]] : [])));
  }
});

test('page breaks end at the last column, and the view that the worksheets refer to is there', () => {
  const all = (name) =>
    [...xmlParts(workbook, /^xl\/(workbook|worksheets\/\w+)\.xml$/).values()].flatMap((part) => elementsIn(part, name));
  expect(new Set(all('brk').map((mark) => mark.getAttribute('max')))).toEqual(new Set(['16383']));
  expect(all('workbookView')).toHaveLength(1);
});

test('every part is well formed and has a content type, and every relationship has its target', () => {
  const paths = Object.keys(unzipSync(workbook));
  const parts = xmlParts(workbook, /./);
  const typed = elementsIn(parts.get('[Content_Types].xml'), 'Override').map((type) =>
    type.getAttribute('PartName').slice(1),
  );
  expect(typed.toSorted()).toEqual(paths.filter((path) => !/\.rels$|^\[|item1/.test(path)).toSorted());
  for (const [path, root] of parts) {
    for (const link of elementsIn(root, 'Relationship')) {
      expect(paths).toContain(posix.join(posix.dirname(path), '..', link.getAttribute('Target')));
    }
  }
});

test('worksheet names are ones that Excel accepts', () => {
  const [index] = xmlParts(workbook, /^xl\/workbook\.xml$/).values();
  const names = elementsIn(index, 'sheet').map((sheet) => sheet.getAttribute('name'));
  expect(names).toContain('It’s a b');
  expect(new Set(names.map((name) => name.toLowerCase())).size).toBe(names.length);
  for (const name of names) expect(name).toMatch(/^[^[\]:*?/\\']{1,31}$/);
});
