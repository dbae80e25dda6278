import { add, angleOf, subtract, type Vector } from '../../../basics/geometry.ts';
import { formatQuantity } from '../../../basics/units/display.ts';
import type { Chart, Mark } from '../../content/blocks.ts';
import { widthOf } from '../bounds.ts';
import type { ChartOptions, DrawnCharts } from '../chart/plot.ts';
import { drawProjection } from '../chart/projection.ts';
import { merged, type Sketch } from '../labels.ts';
import { arc, between, line, polar, spot, type Pen } from '../marks.ts';
import { lengthStatement } from '../scale.ts';

/** The energy-inertia curve with its two sources, and its tangents for the maximum and the minimum speed. */
export interface WittenbauerDiagram {
  charts: readonly [diagram: Chart, energy: Chart, inertia: Chart];
  marks: readonly Mark[];
  /** Each from the diagram's vertical axis to a point beyond the curve, in stored values. */
  tangents: Record<'max' | 'min', readonly [Vector, Vector]>;
}

const THIN: Pen = { layer: 'construction', weight: 'thin' };

/** The tangents with their angles ψ, and the segment ab that they cut off the vertical axis. */
function sketchTangents(
  tangents: WittenbauerDiagram['tangents'],
  { place, box }: DrawnCharts['plots'][string],
  { toScale, display }: ChartOptions,
): Sketch {
  const [a, b] = [tangents.max, tangents.min].map(([start]) => place(...start));
  const sketches = (['max', 'min'] as const).map((name): Sketch => {
    const [from, to] = tangents[name].map((point) => place(...point));
    const angle = angleOf(subtract(to, from));
    // A flat angle can be seen only far from its vertex.
    const radius = Math.min(0.85 * widthOf(box), Math.max(18, 500 / angle));
    const value = toScale ? ` = ${formatQuantity(angle, 'angle', display)}` : '';
    const side = name === 'max' ? 1 : -1;
    return {
      shapes: [
        line([from, to], { layer: 'construction', id: `tangent.${name}` }),
        line([from, add(from, [radius + 3, 0])], THIN),
        arc(from, radius, 0, angle, THIN),
        spot(from, THIN, 0.8),
      ],
      tags: [
        { layer: 'text', text: name === 'max' ? 'a' : 'b', near: from, toward: [-1, side] },
        {
          layer: 'text',
          text: `ψ_{${name}}${value}`,
          near: polar(from, radius, angle > 15 ? angle / 2 : side > 0 ? angle : 0),
          toward: angle > 15 ? [1, 0] : [-0.3, side],
          gap: 2,
        },
      ],
    };
  });
  const length = toScale && lengthStatement('(ab)', Math.abs(a[1] - b[1]) * toScale, display);
  const segment = line([a, b], { layer: 'construction', weight: 'heavy', id: 'ab' });
  const stated = length ? [{ layer: 'text', text: length, near: between(a, b), toward: [1, 0] as const }] : [];
  return merged([...sketches, { shapes: [segment], tags: stated }]);
}

export const drawWittenbauer = ({ charts, marks, tangents }: WittenbauerDiagram, options: ChartOptions): DrawnCharts =>
  drawProjection(charts, marks, options, (plot) => sketchTangents(tangents, plot, options));
