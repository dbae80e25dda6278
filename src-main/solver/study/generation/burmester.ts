import { dot, rotated, unitVector, type Placement, type Vector } from '../../../../shared/basics/geometry.ts';
import { LinearSystem } from '../../../../shared/basics/numeric/linear.ts';
import { findRoot } from '../../../../shared/basics/numeric/roots.ts';

/** A point of a moving body, in the body's axes, that stays on a circle about a fixed pivot. */
export interface Dyad {
  pin: Vector;
  pivot: Vector;
}

/** Its coefficients, from the constant up. */
type Polynomial = number[];

/** Dyads further away than this many times the target's size are of no use. */
const REACH = 1e3;

const valueAt = (p: Polynomial, x: number): number => p.reduceRight((sum, coefficient) => sum * x + coefficient, 0);

/** a·b − c·d. */
function crossProduct(a: Polynomial, b: Polynomial, c: Polynomial, d: Polynomial): Polynomial {
  const result = new Array<number>(Math.max(a.length + b.length, c.length + d.length) - 1).fill(0);
  a.forEach((p, i) => b.forEach((q, j) => (result[i + j] += p * q)));
  c.forEach((p, i) => d.forEach((q, j) => (result[i + j] -= p * q)));
  return result;
}

/** A polynomial is monotonic between the roots of its derivative. */
function realRoots(p: Polynomial): number[] {
  if (p.length < 2) return [];
  const ends = [-REACH, ...realRoots(p.slice(1).map((coefficient, i) => (i + 1) * coefficient)), REACH];
  return ends
    .slice(1)
    .flatMap((to, i) =>
      valueAt(p, ends[i]) * valueAt(p, to) < 0 ? [findRoot((x) => valueAt(p, x), ends[i], to, 1e-14)] : [],
    );
}

/** An affine function of s and t: [constant, s, t]. */
type Affine = number[];

/** a·b + sign·c·d − e, as the coefficients of 1, t and t², each a polynomial in s. */
function conic([a, b, c, d, e]: Affine[], sign: number): Polynomial[] {
  const term = (i: number, j: number): number => a[i] * b[j] + sign * c[i] * d[j];
  const mixed = (i: number, j: number): number => term(i, j) + term(j, i);
  return [[term(0, 0) - e[0], mixed(0, 1) - e[1], term(1, 1)], [mixed(0, 2) - e[2], mixed(1, 2)], [term(2, 2)]];
}

/**
 * The equation |d + R·p − G|² = r² of a pin p and a pivot G, for a pose with origin d and rotation R. It is linear in
 * p, G, G·p and p × G, and the last entry is its right side but for a constant that is the same in every pose.
 */
function circleEquation({ origin, angle }: Placement): number[] {
  const [cos, sin] = unitVector(angle);
  return [...rotated(origin, -angle), -origin[0], -origin[1], -cos, -sin, -dot(origin, origin) / 2];
}

/**
 * The dyads that guide a body through three, four or five poses. Five poses have at most four: the Burmester points. With
 * four, the pivots lie on the centre-point curve, and those on a random line are returned; with three, two lines fix one.
 */
export function burmesterDyads(poses: readonly Placement[], random: () => number): Dyad[] {
  const signed = (): number => 2 * random() - 1;
  const [first, ...others] = poses.map(circleEquation);
  const rows = others.map((row) => row.map((value, k) => value - first[k]));
  while (rows.length < 4) rows.push([0, 0, ...unitVector(360 * random()), 0, 0, 2 * signed()]);
  // Four equations in six unknowns leave a plane of solutions, whose coordinates s and t are two random combinations.
  const system = new LinearSystem(6);
  system.matrix.set([...rows.flatMap((row) => row.slice(0, 6)), ...Array.from({ length: 12 }, signed)]);
  if (!(Math.abs(system.factor()) > 0)) return [];
  const plane = [
    [...rows.map((row) => row[6]), 0, 0],
    [0, 0, 0, 0, 1, 0],
    [0, 0, 0, 0, 0, 1],
  ].map((side) => {
    const solution = Float64Array.from(side);
    system.solve(solution);
    return solution;
  });
  const [px, py, gx, gy, inner, outer] = Array.from({ length: 6 }, (_, k): Affine => plane.map((vector) => vector[k]));
  // The definitions of the two products are conics in that plane. Their resultant in t is a quartic in s.
  const [f, g] = [conic([px, gx, py, gy, inner], 1), conic([px, gy, py, gx, outer], -1)];
  const minor = (i: number, j: number): Polynomial => crossProduct(f[i], g[j], f[j], g[i]);
  return realRoots(crossProduct(minor(2, 0), minor(2, 0), minor(2, 1), minor(1, 0))).map((s) => {
    const t = -valueAt(minor(2, 0), s) / valueAt(minor(2, 1), s);
    const at = (affine: Affine): number => affine[0] + affine[1] * s + affine[2] * t;
    return { pin: [at(px), at(py)], pivot: [at(gx), at(gy)] };
  });
}
