import type { Anchor } from '../../../../shared/kinematics/body.ts';

/**
 * Gives `point` the motion of the crossing of two moving lines, which are followed and aimed: P + s·u = Q + t·w.
 * On each line the crossing moves as the link's point under it, plus sliding, plus the Coriolis term.
 */
export function followCrossing(P: Anchor, Q: Anchor, point: Anchor): void {
  const { ux, uy, body: p } = P;
  const { ux: wx, uy: wy, body: q } = Q;
  const inverse = 1 / (ux * wy - uy * wx);
  const s = ((Q.x - P.x) * wy - (Q.y - P.y) * wx) * inverse;
  const t = ((Q.x - P.x) * uy - (Q.y - P.y) * ux) * inverse;
  point.x = P.x + s * ux;
  point.y = P.y + s * uy;

  const vx = P.vx - p.omega * s * uy;
  const vy = P.vy + p.omega * s * ux;
  const gapVx = Q.vx - q.omega * t * wy - vx;
  const gapVy = Q.vy + q.omega * t * wx - vy;
  const sRate = (gapVx * wy - gapVy * wx) * inverse;
  const tRate = (gapVx * uy - gapVy * ux) * inverse;
  point.vx = vx + sRate * ux;
  point.vy = vy + sRate * uy;

  const acrossP = p.epsilon * s + 2 * p.omega * sRate;
  const acrossQ = q.epsilon * t + 2 * q.omega * tRate;
  const ax = P.ax - acrossP * uy;
  const ay = P.ay + acrossP * ux;
  const alongP = ((Q.ax - ax) * wy - (Q.ay - ay) * wx - acrossQ) * inverse;
  point.ax = ax + alongP * ux;
  point.ay = ay + alongP * uy;
}
