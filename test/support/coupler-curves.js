import { seededRandom } from '../../shared/basics/numeric/random.ts';

/** The coupler's origin A, the angle of AB and the traced point of a four-bar whose frame runs from the origin along x. */
export function couplerPose({ crank, coupler, rocker, frame, point, side = 1 }, angle) {
  const [ax, ay] = [crank * Math.cos(angle), crank * Math.sin(angle)];
  const span = Math.hypot(frame - ax, ay);
  const turn =
    Math.atan2(-ay, frame - ax) + side * Math.acos((coupler ** 2 + span ** 2 - rocker ** 2) / (2 * coupler * span));
  const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
  return { x: ax + point[0] * cos - point[1] * sin, y: ay + point[0] * sin + point[1] * cos, turn };
}

/** A crank-rocker whose other links are 1.2 to 6 cranks long, and whose transmission angle stays above 10°. */
export function randomCrankRocker(random) {
  for (;;) {
    const [coupler, rocker, frame] = [0, 0, 0].map(() => 1.2 + 4.8 * random());
    const cosines = [frame - 1, frame + 1].map(
      (span) => (coupler ** 2 + rocker ** 2 - span ** 2) / (2 * coupler * rocker),
    );
    if (cosines.some((cosine) => Math.abs(cosine) > Math.cos(Math.PI / 18))) continue;
    const point = [coupler * (3 * random() - 1), coupler * (3 * random() - 1.5)];
    return { crank: 1, coupler, rocker, frame, point, side: random() < 0.5 ? 1 : -1 };
  }
}

/**
 * Points of a random crank-rocker's coupler curve, at a random position, rotation and scale. The steps of the crank between
 * them differ by up to nine times. An open arc covers 160° to 200°.
 */
export function randomCouplerCurve(seed, { open = false, count = 24 } = {}) {
  const random = seededRandom(seed);
  const bar = randomCrankRocker(random);
  const [start, rotation, scale] = [2 * Math.PI * random(), 2 * Math.PI * random(), 0.01 * 10 ** random()];
  const [left, bottom, direction] = [random() - 0.5, random() - 0.5, random() < 0.5 ? 1 : -1];
  const whole = open ? 160 + 40 * random() : 360;
  let sum = 0;
  const sums = [0, ...Array.from({ length: open ? count - 1 : count }, () => (sum += 0.2 + 1.6 * random()))];
  const travel = sums.slice(0, count).map((part) => (whole * part) / sum);
  const poses = travel.map((degrees) => couplerPose(bar, start + (direction * degrees * Math.PI) / 180));
  const [cos, sin] = [scale * Math.cos(rotation), scale * Math.sin(rotation)];
  return {
    x: poses.map(({ x, y }) => left + x * cos - y * sin),
    y: poses.map(({ x, y }) => bottom + x * sin + y * cos),
    angle: poses.map(({ turn }) => ((turn + rotation) * 180) / Math.PI),
    travel,
    lengths: [bar.crank, bar.coupler, bar.rocker].map((length) => length * scale),
  };
}

function distanceToPolyline(x, y, xs, ys) {
  let nearest = Infinity;
  for (let i = 1; i < xs.length; i++) {
    const [dx, dy, ox, oy] = [xs[i] - xs[i - 1], ys[i] - ys[i - 1], x - xs[i - 1], y - ys[i - 1]];
    const along = Math.min(1, Math.max(0, (ox * dx + oy * dy) / (dx * dx + dy * dy) || 0));
    nearest = Math.min(nearest, Math.hypot(ox - along * dx, oy - along * dy));
  }
  return nearest;
}

/** The root mean square distance of a target's points from the polyline that P traces, and the target's size. */
export function tracedErrors(series, { x, y }) {
  const misses = x.map((_, i) => distanceToPolyline(x[i], y[i], series['point.P.x'], series['point.P.y']));
  const size = Math.max(...[x, y].map((values) => Math.max(...values) - Math.min(...values)));
  return { rms: Math.hypot(...misses) / Math.sqrt(misses.length), size };
}
