import { contours } from 'd3-contour';
import type { Mesh, Shifts } from '../../../shared/project/model/gear.ts';
import { MESH_LIMITS, type MeshLimit, type ShiftLine, type ShiftRegion } from '../../../shared/results/gears.ts';
import { meshGeometry, meshMargins } from './mesh.ts';

/** The number of samples along each shift axis. */
const SIDE = 61;
/** Margins are clamped to this magnitude, so that those that do not apply stay finite. */
const LARGE = 10;

/** The margins of each limit and their minimum, row by row. They are NaN where the gears do not mesh. */
function marginGrids(mesh: Mesh, shiftAt: (place: number) => number): Record<MeshLimit | 'least', number[]> {
  const cells = Array.from({ length: SIDE * SIDE }, (_, i) => {
    const geometry = meshGeometry(mesh, [shiftAt(i % SIDE), shiftAt(Math.floor(i / SIDE))]);
    return Number.isNaN(geometry.contactRatio) ? undefined : meshMargins(mesh, geometry);
  });
  const grids = MESH_LIMITS.map((limit) => cells.map((cell) => (cell ? Math.min(LARGE, cell[limit]) : NaN)));
  const minimum = cells.map((_, i) => grids.reduce((kept, grid) => Math.min(kept, grid[i]), LARGE));
  return {
    ...(Object.fromEntries(MESH_LIMITS.map((limit, i) => [limit, grids[i]])) as Record<MeshLimit, number[]>),
    least: minimum,
  };
}

/**
 * The contours of the region in which a grid is not negative, in grid coordinates. They also follow its edges and gaps.
 */
function borders(grid: readonly number[]): number[][][] {
  const filled = grid.map((value) => (Number.isNaN(value) ? -LARGE : value));
  const rings = contours().size([SIDE, SIDE]).contour(filled, 0).coordinates.flat();
  return rings.map((ring) => ring.map((point) => point.map((place) => place - 0.5)));
}

/** Whether a point lies between two samples that both exist. */
function isKnown(grid: readonly number[], [x, y]: readonly number[]): boolean {
  if (Math.min(x, y) < 0 || Math.max(x, y) > SIDE - 1) return false;
  return !Number.isNaN(grid[Math.floor(y) * SIDE + Math.floor(x)] + grid[Math.ceil(y) * SIDE + Math.ceil(x)]);
}

/** The blocking contour: where, in the plane of the two shifts, each condition is just met. */
export function shiftRegion(mesh: Mesh, shifts: Shifts): ShiftRegion {
  const from = Math.min(-1, Math.floor(Math.min(...shifts) - 0.25));
  const to = Math.max(2, Math.ceil(Math.max(...shifts) + 0.25));
  const shiftAt = (place: number): number => from + ((to - from) * Math.min(Math.max(place, 0), SIDE - 1)) / (SIDE - 1);
  const grids = marginGrids(mesh, shiftAt);

  function lineOf(grid: readonly number[], keeps: (place: readonly number[]) => boolean): ShiftLine {
    const places = borders(grid).flatMap((ring) => [
      ...ring.map((place) => (keeps(place) ? place : undefined)),
      undefined,
    ]);
    const kept = places.filter((place, i) => place ?? places[i - 1]).slice(0, -1);
    const [first, second] = [0, 1].map((axis) =>
      Float64Array.from(kept, (place) => (place ? shiftAt(place[axis]) : NaN)),
    );
    return { first, second };
  }

  const limits = MESH_LIMITS.map((limit) => ({
    limit,
    ...lineOf(grids[limit], (place) => isKnown(grids[limit], place)),
  }));
  return { from, to, limits: limits.filter(({ first }) => first.length > 1), allowed: lineOf(grids.least, () => true) };
}
