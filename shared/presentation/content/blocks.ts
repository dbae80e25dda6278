import type { Box, Vector } from '../../basics/geometry.ts';
import type { Filler, Text } from '../../basics/i18n/text.ts';
import type { Display } from '../../basics/units/display.ts';
import type { Quantity } from '../../basics/units/quantities.ts';
import type { Extremes } from '../../results/analysis.ts';
import type { ChartOptions, DrawnCharts } from '../drawing/chart/plot.ts';
import type { Dash, Drawing, Part, Tone } from '../drawing/shapes.ts';

/*
 * What there is to show, apart from where it is shown. A feature describes its results once as blocks; the window,
 * the workbook, the sheets, the note and the terminal each know how to present any block. Values are stored ones
 * (SI, degrees): the presenter converts them and writes the unit.
 */

export interface Column {
  /** The same key always means the same values, which is how a workbook's chart finds its cells. */
  key: string;
  label: Text;
  /** Short form for legends and narrow headings, with `_{…}` for a subscript. */
  symbol?: Text;
  quantity: Quantity;
  /** NaN where there is no value. */
  values: ArrayLike<number>;
  part?: Part;
  /** Those of the quantity itself, where they are known: it may go further between the values. */
  extremes?: Extremes;
}

export interface TextColumn {
  key: string;
  label: Text;
  texts: readonly Filler[];
  /** The texts are symbols, with `_{…}` for a subscript. */
  symbols?: boolean;
}

/** How a block stands among its neighbours on a sheet. Other presenters ignore it. See `sheets/compose.ts`. */
interface Composed {
  /** Consecutive blocks of one group stay together, in columns from left to right. */
  group?: { id: string; column: number };
}

export interface Table extends Composed {
  type: 'table';
  id: string;
  title: Text;
  columns: readonly (Column | TextColumn)[];
  /** It is data to be scrolled through, however few rows it has. */
  long?: boolean;
  /** See `Figure`. */
  set?: string;
}

export interface Curve {
  x: Column;
  y: Column;
  /** What is drawn, where a line through the values of `x` and `y` alone would miss a peak. */
  line?: { x: Column; y: Column };
  /** In the legend; the symbol or label of `y` if absent. */
  label?: Text;
  /** `line` if absent. A `guide` is a thin construction line, such as a limit or a tangent. */
  style?: 'line' | 'points' | 'guide';
  /** Each follows from the curve's place in the chart if absent. */
  tone?: Tone;
  dash?: Dash;
}

/** The columns through which a curve is drawn. */
export const drawnOf = (curve: Curve): { x: Column; y: Column } => curve.line ?? curve;

export interface Axis {
  label: Text;
  quantity: Quantity;
  /** Stored values; the data's own range if absent. Curves are clipped to it. */
  min?: number;
  max?: number;
  /** Stored values no greater than this are rounding. If all are, the axis is drawn as for zero. */
  noise?: number;
  /** The limits cut off spikes, whose values are then written at the edge of the plot. */
  namesPeaks?: boolean;
  /** The subscript of its scale factor μ, if not the quantity's usual letter. */
  scaleSymbol?: string | Text;
}

export const axisOf = ({ label, quantity }: Pick<Axis, 'label' | 'quantity'>): Axis => ({ label, quantity });

/** A shaded stretch of the x axis. */
export interface Band {
  from: number;
  to: number;
  label: Text;
  tone: Tone;
}

/** A numbered position on a chart's x axis. */
export interface Mark {
  /** A stored value. */
  value: number;
  text: string;
}

/** Some charts with a graphical construction on them. */
export interface Construction {
  /** Its minimum width and height, mm, and the maximum ratios of its width to its height and of its height to its width. */
  size: Vector;
  widest: number;
  tallest: number;
  draw: (options: ChartOptions) => DrawnCharts;
}

/** Consecutive charts that a sheet draws as one panel, on common axes. */
export interface ChartAssembly {
  type: 'stack' | 'projection';
  id: string;
  title: Text;
  marks: readonly Mark[];
  /** Draws the panel in place of the plain assembly. */
  construction?: Construction;
}

export interface Chart extends Composed {
  type: 'chart';
  id: string;
  title: Text;
  x: Axis;
  y: Axis;
  curves: readonly Curve[];
  bands?: readonly Band[];
  /** One scale on both axes, as for a hodograph or a path. */
  square?: boolean;
  assembly?: ChartAssembly;
}

export interface Fact {
  label: Text;
  symbol?: string | Text;
  /** A stored value, or words. */
  value: number | Text;
  quantity?: Quantity;
  note?: Text;
  verdict?: 'good' | 'warning' | 'bad';
}

/** Headline figures and checks. */
export interface Facts extends Composed {
  type: 'facts';
  id: string;
  title: Text;
  facts: readonly Fact[];
  /** On a sheet, its lines are broken so that two such blocks fit across A4. */
  narrow?: boolean;
}

/** A drawing to scale, which is made afresh for each scale so that symbols and lettering keep their size. */
export interface Figure extends Composed {
  type: 'figure';
  id: string;
  title: Text;
  /** What its distances measure, and the symbol of its scale factor, such as `μ_{l}`. Absent for a scheme. */
  measures?: { quantity: Quantity; symbol: string };
  /** Vectors drawn on it to a second scale, which follows from the first. */
  vectors?: { quantity: Quantity; symbol: string; scaleAt: (scale: number, display: Display) => number };
  /** The geometry's extent in stored values, without symbols and lettering. */
  extent: Box;
  /** How far its symbols and lettering reach beyond the extent, if that is further than usual, mm. */
  margin?: number;
  /** How much room it deserves on a sheet, along each side, beside an ordinary figure's 1. */
  size?: number;
  /** A stored value that sets the scale on A1, where it is drawn just over 50 mm long: a crank pin's vector. */
  reference?: number;
  /** The scale at which it is drawn on paper if it fits, in stored units per millimetre. */
  scale?: number;
  /** On a sheet, the figures of one family are drawn to one scale. */
  family?: string;
  /** On a sheet, the figures and tables of one set that follow one another stand in rows. A family is also a set. */
  set?: string;
  /** `scale` is stored units per millimetre; the geometry's origin is drawn at (0, 0). A sheet may then enlarge it. */
  draw: (scale: number, display: Display, enlargement?: number) => Drawing;
}

export type Block = Table | Chart | Facts | Figure;

/** One topic: a worksheet of the workbook, a set of sheets, a heading in the terminal. */
export interface Section {
  id: string;
  title: Text;
  blocks: readonly Block[];
  /** On a sheet, these take the place of the user's units. */
  units?: Partial<Display['units']>;
}
