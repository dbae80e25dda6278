import type { Vector } from '../../basics/geometry.ts';
import { roundUp } from '../../basics/numeric/rounding.ts';
import type { Figure } from '../content/blocks.ts';
import { heightOf, widthOf } from '../drawing/bounds.ts';
import { roundScale, roundScaleDown, scaleStatement } from '../drawing/scale.ts';
import type { Drawing } from '../drawing/shapes.ts';
import { captioned, fits, magnified, panelOf, sizeOf, type Panel, type PanelContext } from './panel.ts';

/** The longer side of an ordinary figure at zoom 1, mm. */
const FIGURE_SIDE = 70;

function remembered<T>(work: (key: number) => T): (key: number) => T {
  const known = new Map<number, T>();
  return (key) => {
    const value = known.get(key) ?? work(key);
    known.set(key, value);
    return value;
  };
}

interface Drawn {
  drawing: Drawing;
  size: Vector;
  scale: number;
}

function figureAt(figure: Figure, scale: number, { lettering, display }: PanelContext): Drawn {
  const { measures, vectors, title } = figure;
  const scales = measures ? [scaleStatement(measures.symbol, scale, measures.quantity, display)] : [];
  if (vectors) {
    const second = vectors.scaleAt(scale, display);
    scales.push(scaleStatement(vectors.symbol, second, vectors.quantity, display));
  }
  const drawing = magnified(
    captioned(figure.draw(scale * lettering, display, lettering), title[display.language], scales),
    lettering,
  );
  return { drawing, size: sizeOf(drawing), scale };
}

/** Where its lettering makes a figure too large for the page, so many scales are tried, and then smaller lettering. */
const MOST_RETRIES = 4;
const SHRINKS = [1, 0.7, 0.45, 0.25];

/** A figure with a scale of its own is enlarged by one of these if its cell turns out to have the room. */
const ROOMY = [1.6, 1.25];

/** The scale that a figure asks for, whatever the zoom. */
function presetScale(
  { scale, reference, measures }: Figure,
  { referenceLength, display }: PanelContext,
): number | undefined {
  if (scale !== undefined || !reference || !referenceLength || !measures) return scale;
  return roundScaleDown(reference / referenceLength, measures.quantity, display);
}

/** Figures at one round scale: the finest at which each stays within its share of the zoom, and on the page. */
export function figurePanels(figures: readonly Figure[], setting: PanelContext): Panel[] {
  const { room, display } = setting;
  const { measures, family } = figures[0];
  const preset = presetScale(figures[0], setting);
  const round = (least: number): number => (measures ? roundScale(least, measures.quantity, display) : roundUp(least));
  const drawnAt = remembered((shrink) => {
    const smaller = { ...setting, lettering: setting.lettering * shrink };
    return remembered((scale) => figures.map((figure) => figureAt(figure, scale, smaller)));
  });
  const wanted = (zoom: number): number[] =>
    figures.map(({ extent, size = 1 }) => {
      const [width, height] = [widthOf(extent), heightOf(extent)];
      // A long, flat figure may be longer than a square one, for it takes less of the page.
      const side = Math.max(Math.sqrt(width * height) / 0.8, Math.max(width, height) / 1.4);
      return Math.max(side / (FIGURE_SIDE * size * zoom * setting.lettering), width / room[0], height / room[1]);
    });
  const at = remembered((zoom) => {
    const chosen = preset === undefined ? undefined : drawnAt(1)(preset);
    if (chosen?.every(({ size }) => fits(size, room))) return chosen;
    for (const shrink of SHRINKS) {
      let scale = round(Math.max(...wanted(zoom)));
      for (let retry = 0; retry < MOST_RETRIES; retry++, scale = round(scale * 1.01)) {
        const drawn = drawnAt(shrink)(scale);
        if (drawn.every(({ size }) => fits(size, room))) return drawn;
      }
    }
    return drawnAt(SHRINKS[SHRINKS.length - 1])(round(Math.max(...wanted(1))));
  });
  const within = (zoom: number, cell: Vector): boolean => {
    const [{ extent }, scale] = [figures[0], round(Math.max(...wanted(zoom)))];
    return fits([widthOf(extent) / scale, heightOf(extent) / scale], cell);
  };
  return figures.map(({ id, set }, i) =>
    panelOf({
      id,
      family,
      set: set ?? family,
      stretch: 0.8,
      sizeAt: (zoom) => at(zoom)[i].size,
      parts: (zoom, cell) => {
        const factor = family
          ? undefined
          : ROOMY.find((more) => within(zoom * more, cell) && fits(at(zoom * more)[i].size, cell));
        const { drawing, scale } = at(zoom * (factor ?? 1))[i];
        return [{ id, drawing, scales: { [id]: [scale, scale] } }];
      },
    }),
  );
}
