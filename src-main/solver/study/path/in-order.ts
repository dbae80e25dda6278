import type { Vector } from '../../../../shared/basics/geometry.ts';
import { squaredDistance, type PathPoint, type TracedPath } from './traced-path.ts';

/** A chord for each point. On a closed path the chords are numbered on through a second lap. */
interface Assignment {
  chords: number[];
  cost: number;
}

/** Finds the minimum-cost non-decreasing sequence of chords, each within its point's bounds, by dynamic programming. */
function cheapestChords(costs: readonly Float64Array[], low: readonly number[], high: readonly number[]): Assignment {
  const count = costs[0].length;
  // For each point, the minimum cost up to it if its chord is no later than each of those within its bounds.
  const totals: number[][] = [];
  for (let i = 0; i < costs.length; i++) {
    const row: number[] = [];
    let best = Infinity;
    for (let chord = low[i]; chord <= high[i]; chord++) {
      const earlier = i === 0 ? 0 : totals[i - 1][Math.min(chord, high[i - 1]) - low[i - 1]];
      best = Math.min(best, earlier + costs[i][chord % count]);
      row.push(best);
    }
    totals.push(row);
  }
  const chords = new Array<number>(costs.length);
  for (let i = costs.length - 1, latest = Infinity; i >= 0; i--) {
    const row = totals[i];
    chords[i] = latest = low[i] + row.indexOf(row[Math.min(latest, high[i]) - low[i]]);
  }
  return { chords, cost: chords.reduce((sum, chord, i) => sum + costs[i][chord % count], 0) };
}

/**
 * The same within one lap from any first chord. The best assignments from two first chords never cross, so each one
 * bounds those on either side of it (Maes's method for cyclic strings).
 */
function cheapestLap(costs: readonly Float64Array[]): Assignment {
  const count = costs[0].length;
  const from = (first: number, low: readonly number[], high: readonly number[]): Assignment =>
    cheapestChords(
      costs,
      low.map((chord) => Math.max(chord, first)),
      high.map((chord, i) => (i === 0 ? first : Math.min(chord, first + count))),
    );
  const everywhere = (chord: number): number[] => costs.map(() => chord);
  let best = from(0, everywhere(0), everywhere(count));
  function searchBetween(low: readonly number[], high: readonly number[]): void {
    if (high[0] - low[0] < 2) return;
    const middle = from((low[0] + high[0]) >> 1, low, high);
    if (middle.cost < best.cost) best = middle;
    searchBetween(low, middle.chords);
    searchBetween(middle.chords, high);
  }
  searchBetween(
    best.chords,
    best.chords.map((chord) => chord + count),
  );
  return best;
}

/** Consecutive points that share one position on the path, because their own nearest positions are out of order. */
interface Pool {
  count: number;
  centroid: Vector;
  /** The travel that the polyline gave. */
  guess: number;
  place: PathPoint;
}

const shifted = (place: PathPoint, by: number): PathPoint => ({ ...place, travel: place.travel + by });

/** The position nearest to a pool's centroid minimises the sum of squared distances to its points. */
function merge(path: TracedPath, a: Pool, b: Pool): Pool {
  const count = a.count + b.count;
  const mean = (first: number, second: number): number => (a.count * first + b.count * second) / count;
  const centroid: Vector = [mean(a.centroid[0], b.centroid[0]), mean(a.centroid[1], b.centroid[1])];
  const guess = mean(a.guess, b.guess);
  return { count, centroid, guess, place: path.descend(guess, centroid) };
}

/** Refines approximate travels to exact positions, and keeps them in order by pooling adjacent violators. */
function refine(path: TracedPath, points: readonly Vector[], guesses: readonly number[]): PathPoint[] {
  const { period = Infinity } = path;
  const pools: Pool[] = [];
  function append(added: Pool): void {
    let pool = added;
    for (let last = pools.at(-1); last && last.place.travel > pool.place.travel; last = pools.at(-1)) {
      pool = merge(path, last, pool);
      pools.pop();
    }
    pools.push(pool);
  }
  points.forEach((centroid, i) =>
    append({ count: 1, centroid, guess: guesses[i], place: path.descend(guesses[i], centroid) }),
  );
  // Where the last points overtake the first by a lap, the first join them.
  let moved = 0;
  while (pools[pools.length - 1].place.travel > pools[0].place.travel + period) {
    const [first] = pools.splice(0, 1);
    moved += first.count;
    append({ ...first, guess: first.guess + period, place: shifted(first.place, period) });
  }
  const places = pools.flatMap(({ count, place }) => new Array<PathPoint>(count).fill(place));
  const lapped = places.splice(places.length - (moved % places.length));
  return [...lapped.map((place) => shifted(place, -period)), ...places];
}

function forwards(path: TracedPath, points: readonly Vector[], costs: readonly Float64Array[]): PathPoint[] {
  const { period, chordCount } = path;
  const everywhere = (chord: number): number[] => points.map(() => chord);
  const { chords } = period ? cheapestLap(costs) : cheapestChords(costs, everywhere(0), everywhere(chordCount - 1));
  const guesses = chords.map(
    (chord, i) => path.travelOnChord(chord % chordCount, points[i]) + Math.floor(chord / chordCount) * (period ?? 0),
  );
  return refine(path, points, guesses);
}

/**
 * The positions on a path that are nearest to some points, by the sum of squares, among those that it passes in the
 * points' order. Their travels all rise or all fall, and span no more than one lap of a closed path.
 */
export function placesInOrder(path: TracedPath, points: readonly Vector[]): PathPoint[] {
  const costs = points.map((point) => path.chordDistances(point));
  const ahead = forwards(path, points, costs);
  const back = forwards(path, points.toReversed(), costs.toReversed()).reverse();
  const costOf = (places: PathPoint[]): number =>
    places.reduce((sum, place, i) => sum + squaredDistance(place, points[i]), 0);
  const spanOf = (places: PathPoint[]): number => Math.abs(places[places.length - 1].travel - places[0].travel);
  const [costAhead, costBack] = [costOf(ahead), costOf(back)];
  // If both directions fit equally well, as on a path that retraces itself, the shorter route is chosen.
  const tied = Math.abs(costAhead - costBack) <= 1e-9 * costAhead;
  return (tied ? spanOf(back) < spanOf(ahead) : costBack < costAhead) ? back : ahead;
}
