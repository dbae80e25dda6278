import type { Vector } from '../../shared/basics/geometry.ts';

const ARROWS: Record<string, Vector | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

const ZOOMS: Record<string, 'in' | 'out' | 'fit' | undefined> = { '+': 'in', '=': 'in', '-': 'out', 0: 'fit' };

/** The way that an arrow key points on the screen, with y down. */
export const arrowOf = ({ key }: KeyboardEvent): Vector | undefined => ARROWS[key];

export const zoomOf = ({ key }: KeyboardEvent): (typeof ZOOMS)[string] => ZOOMS[key];
