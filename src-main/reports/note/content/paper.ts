import { joined, type Filler } from '../../../../shared/basics/i18n/text.ts';
import type { Figure } from '../../../../shared/presentation/content/blocks.ts';
import type { SheetScales } from '../../sheets/scales.ts';
import { math, millimetres, scaleFactor, working, type Equation, type Known } from './formula.ts';

/** A figure as a sheet has it, from which segments are measured. */
export class Paper {
  /** At the sheet's scale. */
  readonly figure: Figure;
  readonly scale: Known;

  constructor(figure: Figure, scale: number) {
    const { symbol = 'μ', quantity = 'number' } = figure.measures ?? {};
    this.figure = { ...figure, scale };
    this.scale = scaleFactor(symbol, scale, quantity);
  }

  /** The length on paper of a stored value. `shapes` are as in `Known.drawn`. */
  length(symbol: Filler, value: number, shapes: readonly string[] = []): Known {
    const drawn = { figure: this.figure.id, shapes };
    return { ...millimetres(joined([symbol]), value / this.scale.value), drawn };
  }

  /** The same, under the name of a segment in brackets. */
  segment(name: Filler, value: number, shapes?: readonly string[]): Known {
    return this.length(joined(['(', name, ')'], ''), value, shapes);
  }

  /** μ = v/(pa), for the segment that is chosen to stand for a known value. */
  chosen(value: Known, segment: Known): Equation {
    return working(this.scale, math`${value} / ${segment}`);
  }

  /** (an) = a/μ. */
  laidOff(value: Known, segment: Known): Equation {
    return working(segment, math`${value} / ${this.scale}`);
  }

  /** v = (ab)·μ. */
  read(value: Known, segment: Known): Equation {
    return working(value, math`${segment} * ${this.scale}`);
  }
}

/** Undefined if no sheet has the figure. */
export function paperOf(figure: Figure | undefined, scales: SheetScales | undefined): Paper | undefined {
  const scale = figure && scales?.figure(figure.id);
  return figure && scale ? new Paper(figure, scale) : undefined;
}
