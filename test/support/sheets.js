import { DOMParser } from '@xmldom/xmldom';
import { SI } from '../../shared/basics/units/quantities.ts';
import { boundsOf, contains, grown, overlap } from '../../shared/presentation/drawing/bounds.ts';
import { labelBox } from '../../shared/presentation/drawing/text.ts';
import { pageDrawing } from '../../src-main/reports/sheets/layout/layout.ts';
import { makeSheets } from '../../src-main/services/sheets/pages.ts';
import { analyseProject } from '../../src-main/solver/analyse.ts';

/** The laid-out sheets of a project. The other options are those of an export. */
export function sheetsOf(project, { language = 'en', units = SI, ...options } = {}) {
  const analyse = (series) => analyseProject(project, { series, steps: options.steps });
  return makeSheets({ project, options, display: { language, units }, analyse });
}

function overlappingPairs(items) {
  const sorted = items.toSorted((a, b) => a.box.left - b.box.left);
  return sorted.flatMap((item, i) => {
    const found = [];
    for (let j = i + 1; j < sorted.length && sorted[j].box.left < item.box.right; j++) {
      if (overlap(grown(item.box, -0.01), sorted[j].box)) found.push(`${item.name} overlaps ${sorted[j].name}`);
    }
    return found;
  });
}

const labelsOf = (drawing) => drawing.filter(({ type }) => type === 'label');

export const overlappingLabels = (drawing) =>
  overlappingPairs(labelsOf(drawing).map((label) => ({ name: `"${label.text}"`, box: labelBox(label) })));

const coordinatesOf = (shape) => (shape.points ?? [shape.centre ?? shape.at]).flat();

/** What is wrong with a page, in words: labels or blocks that overlap, and anything astray or without a place. */
export function flawsOf(page) {
  const { frame, block, cornerBox, border, blocks } = page;
  const titled = cornerBox ? [block, cornerBox] : [block];
  const isInPlace = (box) => titled.some((one) => contains(one, box)) || (cornerBox && !overlap(frame, box));
  const boxes = blocks.map(({ id, drawing }) => ({ name: id, box: boundsOf(drawing) }));
  const unplaced = blocks.filter(({ drawing }) => !drawing.flatMap(coordinatesOf).every(Number.isFinite));
  return [
    ...overlappingLabels(pageDrawing(page)),
    ...overlappingPairs([...boxes, ...titled.map((box) => ({ name: 'the title block', box }))]),
    ...boxes.filter(({ box }) => !contains(frame, box)).map(({ name }) => `${name} is outside the frame`),
    ...labelsOf(border).flatMap((label) => (isInPlace(labelBox(label)) ? [] : `"${label.text}" is astray`)),
    ...unplaced.map(({ id }) => `${id} has a coordinate that is not a number`),
  ].map((flaw) => `${page.sheet}: ${flaw}`);
}

/** Measures SVG pages as a reader with a ruler would: in millimetres, with y up. */
export function rulerOver(svgs) {
  const elements = new Map();
  for (const svg of svgs) {
    for (const element of Array.from(new DOMParser().parseFromString(svg, 'text/xml').getElementsByTagName('*'))) {
      if (element.hasAttribute('data-id')) elements.set(element.getAttribute('data-id'), element);
    }
  }
  const points = (id) =>
    elements
      .get(id)
      .getAttribute('points')
      .split(' ')
      .map((pair) => pair.split(',').map((value, axis) => (axis === 0 ? +value : -value)));
  /** The factors that a block's caption states. */
  const scales = (block) =>
    [...elements.get(`${block}:scale`).textContent.matchAll(/= ([\d.,e-]+)/g)].map(
      ([, factor]) => +factor.replace(',', '.'),
    );
  /** A vector in the units of its block's stated scale. */
  function vector(block, id) {
    const [from, to] = points(`${block}:${id}`);
    return [0, 1].map((axis) => (to[axis] - from[axis]) * scales(block)[0]);
  }
  const idsIn = (block) =>
    [...elements.keys()].filter((id) => id.startsWith(`${block}:`)).map((id) => id.slice(block.length + 1));
  return { points, scales, vector, idsIn };
}

/** Of a PDF file's pages, mm: `210 × 297`. */
export const pageSizes = (bytes) =>
  [
    ...Buffer.from(bytes)
      .toString('latin1')
      .matchAll(/\/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]/g),
  ].map(([, ...points]) => points.map((length) => Math.round((length * 2540) / 72) / 100).join(' × '));
