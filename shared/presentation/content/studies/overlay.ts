import { boxAround } from '../../../basics/geometry.ts';
import type { Language, Text } from '../../../basics/i18n/text.ts';
import type { Analysis } from '../../../results/analysis.ts';
import type { Series } from '../../../results/results.ts';
import { sampleCount } from '../../../results/timeline.ts';
import { boundsOf, cornersOf, EMPTY_BOX } from '../../drawing/bounds.ts';
import { finished, merged } from '../../drawing/labels.ts';
import { label, line } from '../../drawing/marks.ts';
import { pathOf, poseAt } from '../../drawing/mechanism/pose.ts';
import { drawScheme, sketchScheme } from '../../drawing/mechanism/scheme.ts';
import { sweepOf } from '../../drawing/mechanism/sweep.ts';
import type { Drawing, Shape } from '../../drawing/shapes.ts';
import { dashOfCurve } from '../../drawing/style.ts';
import { LINE_HEIGHT, shortened, SIZES } from '../../drawing/text.ts';
import type { Figure } from '../blocks.ts';

interface Layer {
  label: Text;
  analysis: Analysis;
  /** Other positions, to be drawn thin. */
  positions?: Series;
}

/** mm. */
const SAMPLE = 10;
const WIDEST_NAME = 70;

/** Beneath the drawing, a sample of each layer's line with its name. */
function legend(layers: readonly Layer[], drawing: Drawing, language: Language): Shape[] {
  const { left, bottom } = boundsOf(drawing);
  return layers.flatMap((layer, i) => {
    const y = bottom - 3 - (i + 1) * SIZES.normal * LINE_HEIGHT;
    const name = shortened({ text: layer.label[language], plain: true, size: SIZES.normal }, WIDEST_NAME);
    return [
      line(
        [
          [left, y + 1],
          [left + SAMPLE, y + 1],
        ],
        { layer: 'text', tone: i, dash: dashOfCurve(i), weight: 'heavy' },
      ),
      label([left + SAMPLE + 2, y], name, { layer: 'text', plain: true }),
    ];
  });
}

const dashed = (drawing: Drawing, index: number): Shape[] =>
  drawing.map((shape) =>
    shape.type === 'polyline' && shape.part?.type === 'link' && shape.weight === 'heavy'
      ? { ...shape, dash: dashOfCurve(index) }
      : shape,
  );

/** Mechanisms at their starting positions, one over another, each in the colour and dash of its curves. */
export function overlayFigures(id: string, title: Text, layers: readonly Layer[], paths: readonly string[]): Figure[] {
  const drawn = layers.flatMap(({ analysis: { linkage, series }, positions = {} }) =>
    linkage ? [{ linkage, series, positions, sweep: sweepOf(linkage, series) }] : [],
  );
  if (drawn.length === 0) return [];
  const several = layers.length > 1;
  const draw: Figure['draw'] = (scale, { language }) => {
    const sketches = drawn.map(({ linkage, series, positions, sweep }, i) => {
      const { shapes, tags } = sketchScheme(linkage, poseAt(linkage, series, 0), {
        scale,
        sweep,
        language,
        tones: several ? linkage.links.map(() => i) : undefined,
        names: i === drawn.length - 1,
        driver: !several,
        centres: false,
        loads: false,
        paths: paths.map((point) => ({ point, path: pathOf(series, point), tone: i })),
      });
      const others = Array.from({ length: sampleCount(positions) }, (_, sample) =>
        drawScheme(linkage, poseAt(linkage, positions, sample), { scale, sweep, light: true }),
      );
      return { shapes: [...others.flat(), ...dashed(shapes, i)], tags };
    });
    const schemes = finished(merged(sketches));
    return several ? [...schemes, ...legend(layers, schemes, language)] : schemes;
  };
  const extent = boxAround(drawn.flatMap(({ sweep }) => cornersOf(sweep.extent))) ?? EMPTY_BOX;
  return [{ type: 'figure', id, title, measures: { quantity: 'length', symbol: 'μ_{l}' }, extent, size: 1.5, draw }];
}
