import { linkIndex } from '../../../shared/edit/draft.ts';
import { sketchScheme } from '../../../shared/presentation/drawing/mechanism/scheme.ts';
import type { Drawing } from '../../../shared/presentation/drawing/shapes.ts';
import type { Scene } from '../../mechanism/scene.ts';

/** The lines of some links alone, for a halo to be drawn along. */
export function linkLines({ linkage, pose, sweep }: Scene, links: readonly string[], scale: number): Drawing {
  const only = links.map((id) => linkIndex(linkage, id)).filter((link) => link > 0);
  const { shapes } =
    only.length > 0 ? sketchScheme(linkage, pose, { scale, sweep, only, light: true }) : { shapes: [] };
  return shapes.flatMap(({ part, ...shape }) => (part?.type === 'link' ? [{ ...shape, id: part.id }] : []));
}
