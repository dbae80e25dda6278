import { distance, norm } from '../../../../shared/basics/geometry.ts';
import { joined, verbatim } from '../../../../shared/basics/i18n/text.ts';
import { polygonTexts, schemeTexts } from '../../../../shared/basics/i18n/texts/graphical.ts';
import { subscripted, SYMBOLS } from '../../../../shared/basics/i18n/texts/symbols.ts';
import type { Figure, Table } from '../../../../shared/presentation/content/blocks.ts';
import { MOTION_KINDS } from '../../../../shared/presentation/content/graphical/blocks.ts';
import { instantOf, type Instant } from '../../../../shared/presentation/content/graphical/instant.ts';
import {
  motionPolygon,
  type Image,
  type MotionKind,
  type MotionPolygon,
  type Relation,
} from '../../../../shared/presentation/content/graphical/motion-polygon.ts';
import { motionPolygonFigure } from '../../../../shared/presentation/content/graphical/motion-polygon-figure.ts';
import { pathAccelerationFigures } from '../../../../shared/presentation/content/graphical/path-accelerations.ts';
import { heavyInstant, type Positions } from '../../../../shared/presentation/content/graphical/positions.ts';
import { positionsFigure } from '../../../../shared/presentation/content/graphical/positions-figure.ts';
import {
  cycleOf,
  groupFigures,
  structuralFigure,
} from '../../../../shared/presentation/content/graphical/scheme-figures.ts';
import { itemTables, type Field } from '../../../../shared/presentation/content/linkage/columns.ts';
import { chartedLinks } from '../../../../shared/presentation/content/linkage/motion.ts';
import { structureFacts } from '../../../../shared/presentation/content/linkage/structure.ts';
import { sideBySide } from '../../../../shared/presentation/content/sheets/compose.ts';
import { tooLargeFacts, type SheetContent } from '../../../../shared/presentation/content/sheets/sheet.ts';
import { heightOf, widthOf } from '../../../../shared/presentation/drawing/bounds.ts';
import { POSE_SERIES } from '../../../../shared/presentation/drawing/mechanism/pose.ts';
import { motionGraphs, OUTPUT_SERIES } from './motion-graphs.ts';

interface Row {
  position: number;
  instant: Instant;
  polygon: MotionPolygon;
}

function rowsOf({ analysis, numbered }: Positions, kind: MotionKind): Row[] {
  return numbered.flatMap((sample, position) => {
    const instant = instantOf(analysis, sample);
    const polygon = instant && motionPolygon(instant, kind);
    return polygon ? [{ position, instant, polygon }] : [];
  });
}

/** Polygons share a scale unless the largest is more than this many times the smallest, which could then not be read. */
const MAX_SPREAD = 3;

function figuresOf(rows: readonly Row[], kind: MotionKind): Figure[] {
  const figures = rows.map(({ position, polygon }) => ({
    ...motionPolygonFigure(polygon, `${kind}.${position}`, joined([polygonTexts[kind], position], ' ')),
    set: kind,
    size: Math.min(1.5, 0.55 + 0.07 * polygon.relations.length),
  }));
  const spans = figures.map(({ extent }) => Math.hypot(widthOf(extent), heightOf(extent)));
  const alike = Math.max(...spans) <= MAX_SPREAD * Math.min(...spans);
  return alike ? figures.map((figure) => ({ ...figure, family: kind })) : figures;
}

const RATES = {
  velocity: { letter: 'v', field: 'omega', symbol: 'ω', quantity: 'angularVelocity' },
  acceleration: { letter: 'a', field: 'epsilon', symbol: SYMBOLS.angularAcceleration, quantity: 'angularAcceleration' },
} as const;

/** A relative vector that only repeats an absolute one, as a velocity about a fixed point does, has no column. */
function relationFields({ point, base, terms }: Relation, i: number, kind: MotionKind): Field<Row>[] {
  if (base.role === 'fixed' && terms.length === 1) return [];
  return terms.map(({ role, symbol }, term) => ({
    key: `${point.name}/${base.name}.${role}`,
    label: verbatim(symbol),
    quantity: kind,
    value: ({ polygon }) => norm(polygon.relations[i].terms[term].value),
  }));
}

/** What is read off the polygons, link by link: the relative vectors, the joints, the centre of mass and the rate. */
function valueTables({ analysis }: Positions, rows: readonly Row[], kind: MotionKind): Table[] {
  if (rows.length === 0) return [];
  const [{ instant: first, polygon }] = rows;
  const { letter, field, symbol, quantity } = RATES[kind];
  const imageField = (image: Image): Field<Row> => {
    const [{ name }, i] = [image, polygon.images.indexOf(image)];
    return {
      key: `point.${name}`,
      label: subscripted(letter, name),
      quantity: kind,
      value: (row) => norm(row.polygon.images[i].value),
    };
  };
  const turning = chartedLinks(analysis);
  const fields = polygon.figures.flatMap(({ link, images }): Field<Row>[] => {
    const { id, mass, centre } = first.linkage.links[link];
    const isCrank = link === first.order[1];
    const isCentre = ({ place, role }: Image): boolean =>
      mass > 0 && role !== 'fixed' && distance(place, first.place(link, centre)) < 1e-9 * first.linkage.size;
    const rate: Field<Row> = {
      key: `link.${link}`,
      label: subscripted(symbol, first.numberOf(link)),
      quantity,
      value: ({ instant }) => instant.ofLink(link, field),
    };
    return [
      ...images.filter(({ role }) => role === 'joint' || role === 'guide').map(imageField),
      ...polygon.relations.flatMap((relation, i) =>
        relation.link === link && (!isCrank || relation.slider !== undefined) ? relationFields(relation, i, kind) : [],
      ),
      ...(turning.includes(id) ? [...images.filter(isCentre).map(imageField), rate] : []),
    ];
  });
  return itemTables(`${kind}.values`, polygonTexts.values[kind], rows, [
    { key: 'position', label: schemeTexts.number, text: ({ position }) => position },
    {
      key: 'angle',
      label: verbatim('φ_{1}'),
      quantity: 'angle',
      value: ({ instant }) => instant.value('driver.angle'),
    },
    ...fields.filter(({ key }, i) => fields.findIndex((other) => other.key === key) === i),
  ]);
}

/** Numbered positions need a single crank, so a linkage with `drivers` has no such sheet. */
export const motionSheet: SheetContent = {
  series: [...POSE_SERIES, ...OUTPUT_SERIES],
  blocks(analysis, positions) {
    const cycle = cycleOf(analysis);
    const heavy = positions && heavyInstant(positions);
    if (!positions || !cycle || !heavy?.linkage.driver) return [];
    const figure = positionsFigure(positions, heavy, cycle);
    const graphs = sideBySide('graphs', motionGraphs(analysis, positions, heavy));
    const traced = [...new Set(analysis.project.sheets?.accelerationsOf)].flatMap((point) =>
      pathAccelerationFigures(positions, cycle, point),
    );
    const tooLarge = tooLargeFacts(analysis);
    if (tooLarge.length > 0) return [figure, ...tooLarge, ...traced, ...graphs];
    const rows = MOTION_KINDS.map((kind) => rowsOf(positions, kind));
    return [
      figure,
      structuralFigure(heavy),
      ...groupFigures(heavy),
      ...structureFacts(analysis),
      ...traced,
      ...graphs,
      ...MOTION_KINDS.flatMap((kind, i) => valueTables(positions, rows[i], kind)),
      ...MOTION_KINDS.flatMap((kind, i) => figuresOf(rows[i], kind)),
    ];
  },
};
