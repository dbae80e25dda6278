import { angleOf, norm, subtract, type Vector } from '../../../../shared/basics/geometry.ts';
import { inputTexts } from '../../../../shared/basics/i18n/texts/content.ts';
import type { Block } from '../../../../shared/presentation/content/blocks.ts';
import { heavyInstant } from '../../../../shared/presentation/content/graphical/positions.ts';
import { cycleOf, schemeFigure } from '../../../../shared/presentation/content/graphical/scheme-figures.ts';
import { inputsTopic } from '../../../../shared/presentation/content/linkage/inputs.ts';
import { problemFacts } from '../../../../shared/presentation/content/linkage/summary.ts';
import { isNumeric, rowCount } from '../../../../shared/presentation/content/present.ts';
import { POSE_SERIES } from '../../../../shared/presentation/drawing/mechanism/pose.ts';
import type { Link, Linkage } from '../../../../shared/project/model/linkage.ts';
import type { Analysis } from '../../../../shared/results/analysis.ts';
import { linkNumbers, linksInOrder } from '../../../../shared/results/link-numbers.ts';
import { inputSteps as texts } from '../../../texts/note.ts';
import { cite } from './citations.ts';
import { known, pointName, snapped, values, type Known } from './formula.ts';
import { introduced, paragraph, steps, type Chapter, type NoteItem } from './items.ts';
import { linkBodySteps } from './link-bodies.ts';

const nonZero = (given: readonly Known[]): Known[] => given.filter(({ value }) => value !== 0);

/** Each point and the centre of mass by its distance and direction from the link's first point, and the link's inertia. */
function linkValues({ points, centre, mass, inertia }: Link, number: number, size: number): Known[] {
  const [base = { name: '', at: [0, 0] as Vector }, ...others] = points;
  const isNamed = points.some(({ at }) => snapped(norm(subtract(at, centre)), size) === 0);
  const places = [...others, ...(mass > 0 && !isNamed ? [{ name: `S${number}`, at: centre }] : [])];
  return nonZero([
    ...places.flatMap(({ name, at }) => {
      const arm = subtract(at, base.at);
      return [
        known(`l_{${base.name}${name}}`, norm(arm), 'length'),
        known(`γ_{${name}}`, snapped(angleOf(arm), 1), 'angle'),
      ];
    }),
    known(`m_{${number}}`, mass, 'mass'),
    known(`J_{S${number}}`, inertia, 'inertia'),
  ]);
}

function linkItems({ structure }: Analysis, linkage: Linkage): NoteItem[] {
  const { links, size } = linkage;
  const numbers = linkNumbers(linkage, linksInOrder(linkage, structure));
  const fixed = links[0].points.flatMap(({ name, at }) =>
    nonZero(at.map((value, axis) => known(`${'xy'[axis]}_{${name}}`, snapped(value, size), 'length'))),
  );
  const moving = [...links.keys()].slice(1).sort((a, b) => numbers[a] - numbers[b]);
  const given = moving.map((link) => linkValues(links[link], numbers[link], size));
  const hasAngles = given.flat().some(({ quantity }) => quantity === 'angle');
  return [
    ...steps(texts.frame, [values(...fixed)]),
    ...(hasAngles ? [paragraph(texts.angles)] : []),
    ...moving.flatMap((link, i) => {
      const { label, points, centre, mass } = links[link];
      const at = mass > 0 && points.find((point) => snapped(norm(subtract(point.at, centre)), size) === 0);
      const name = { number: numbers[link], label };
      return steps(at ? texts.linkWithCentre({ ...name, point: pointName(at.name) }) : texts.link(name), [
        values(...given[i]),
      ]);
    }),
  ];
}

/** The assignment has the parameters, and `linkItems` the links and their points. */
const GIVEN_ELSEWHERE = ['parameters', 'links', 'points'];

/** A table without its columns of zeros. The joints' keeps only those with data, since the next chapter lists them all. */
function compacted(block: Block): Block[] {
  if (block.type !== 'table') return GIVEN_ELSEWHERE.includes(block.id) ? [] : [block];
  const rows = Array.from({ length: rowCount(block) }, (_, row) => row).filter(
    (row) => block.id !== 'joints' || block.columns.filter(isNumeric).some(({ values }) => Boolean(values[row])),
  );
  if (GIVEN_ELSEWHERE.includes(block.id) || rows.length === 0) return [];
  const columns = block.columns
    .map((column) =>
      isNumeric(column)
        ? { ...column, values: rows.map((row) => column.values[row]) }
        : { ...column, texts: rows.map((row) => column.texts[row]) },
    )
    .filter(
      (column) => !isNumeric(column) || column.key === 'loads.direction' || Array.from(column.values).some(Boolean),
    );
  return [{ ...block, columns }];
}

export const inputsChapter: Chapter = {
  id: 'inputs',
  title: inputTexts.inputs,
  series: POSE_SERIES,
  items(analysis, positions, { scales }) {
    const [{ linkage }, instant, cycle] = [analysis, positions && heavyInstant(positions), cycleOf(analysis)];
    const scheme = instant && cycle && schemeFigure(instant, cycle);
    const tables = inputsTopic.blocks(analysis).flatMap(compacted);
    return [
      paragraph(texts.conventions),
      ...(scales ? [paragraph(texts.segments(scales))] : []),
      ...(scheme ? [paragraph(texts.scheme({ figure: cite(scheme) })), scheme] : []),
      ...(linkage ? linkItems(analysis, linkage) : []),
      ...introduced(texts.others, tables),
      ...linkBodySteps(analysis),
      ...problemFacts(analysis).flatMap((facts) => [paragraph(texts.problems({ table: cite(facts) })), facts]),
    ];
  },
};
