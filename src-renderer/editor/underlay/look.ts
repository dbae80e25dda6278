import { readPolylines, segmentsOf, subdivided } from '../../../shared/basics/arc-polyline.ts';
import { distance, type Vector } from '../../../shared/basics/geometry.ts';
import type { UnderlayEntry } from '../../../shared/project/schema/underlays.ts';

export const opacityOf = ({ opacity, picture }: UnderlayEntry): number => opacity ?? (picture ? 0.5 : 0.7);

/** Only a PNG or a JPEG that the project itself holds is shown, so a project cannot make the window fetch anything. */
export const hasPicture = ({ picture = '', size }: UnderlayEntry): boolean =>
  size !== undefined && /^data:image\/(png|jpeg);base64,/.test(picture);

export const hasLines = ({ lines }: UnderlayEntry): boolean => lines !== undefined && readPolylines(lines).length > 0;

/** A drawing as the data of one SVG path, in millimetres with y down. A lone point is a line without length. */
export function pathOf(lines: string): string {
  const pair = ([x, y]: Vector): string => `${x.toFixed(4)},${(-y).toFixed(4)}`;
  const paths = readPolylines(lines).map((line) => {
    const steps = segmentsOf(subdivided(line, 120)).map(({ at, to, bulge }) => {
      if (bulge === 0) return `L${pair(to)}`;
      const radius = ((distance(at, to) * (1 + bulge ** 2)) / (4 * Math.abs(bulge))).toFixed(4);
      return `A${radius},${radius} 0 0 ${bulge > 0 ? 0 : 1} ${pair(to)}`;
    });
    return `M${pair(line.vertices[0].at)}${steps.join('') || 'h0'}`;
  });
  return paths.join('');
}
