const POINT_FIELDS = ['x', 'y', 'vx', 'vy', 'ax', 'ay'];
const LINK_FIELDS = ['angle', 'omega', 'epsilon'];
const DEGREES = 180 / Math.PI;

/** The warp driver's motion series from closed forms for this one four-bar: the speed baseline, and a check on the solver. */
export function fourBarSeries({ l1, l2, l3, l4, l5, omega }, steps) {
  const series = {};
  const buffer = new Float64Array(34 * (steps + 1));
  let used = 0;
  const column = (name) => (series[name] = buffer.subarray(used, (used += steps + 1)));
  const driverAngle = column('driver.angle');
  const [
    [xA, yA, vxA, vyA, axA, ayA],
    [xB, yB, vxB, vyB, axB, ayB],
    [x2, y2, vx2, vy2, ax2, ay2],
    [x3, y3, vx3, vy3, ax3, ay3],
  ] = ['A', 'B', 'S2', 'S3'].map((point) => POINT_FIELDS.map((field) => column(`point.${point}.${field}`)));
  const [[angle1, omega1], [angle2, omega2, epsilon2], [angle3, omega3, epsilon3]] = ['crank', 'coupler', 'rocker'].map(
    (link) => LINK_FIELDS.map((field) => column(`link.${link}.${field}`)),
  );

  for (let i = 0; i <= steps; i++) {
    const angle = (driverAngle[i] = angle1[i] = (360 * i) / steps);
    const x = (xA[i] = l1 * Math.cos(angle / DEGREES));
    const y = (yA[i] = l1 * Math.sin(angle / DEGREES));
    const vx = (vxA[i] = -omega * y);
    const vy = (vyA[i] = omega * x);
    const ax = (axA[i] = -omega * omega * x);
    const ay = (ayA[i] = -omega * omega * y);
    omega1[i] = omega;

    const dx = l4 - x;
    const dy = l5 - y;
    const d2 = dx * dx + dy * dy;
    const along = (l2 * l2 - l3 * l3 + d2) / (2 * d2);
    const across = Math.sqrt((l2 * l2) / d2 - along * along);
    const rx = along * dx - across * dy;
    const ry = along * dy + across * dx;
    const sx = rx - dx;
    const sy = ry - dy;
    const inverse = 1 / (rx * sy - ry * sx);
    const w2 = (omega2[i] = -(vx * sx + vy * sy) * inverse);
    const w3 = (omega3[i] = -(vx * rx + vy * ry) * inverse);
    const qx = w2 * w2 * rx - w3 * w3 * sx - ax;
    const qy = w2 * w2 * ry - w3 * w3 * sy - ay;
    epsilon2[i] = (qx * sx + qy * sy) * inverse;
    const e3 = (epsilon3[i] = (qx * rx + qy * ry) * inverse);
    angle2[i] = Math.atan2(ry, rx) * DEGREES;
    angle3[i] = Math.atan2(sy, sx) * DEGREES;

    x2[i] = (x + (xB[i] = x + rx)) / 2;
    y2[i] = (y + (yB[i] = y + ry)) / 2;
    vx2[i] = (vx + (vxB[i] = -w3 * sy)) / 2;
    vy2[i] = (vy + (vyB[i] = w3 * sx)) / 2;
    ax2[i] = (ax + (axB[i] = -e3 * sy - w3 * w3 * sx)) / 2;
    ay2[i] = (ay + (ayB[i] = e3 * sx - w3 * w3 * sy)) / 2;
    x3[i] = l4 + sx / 2;
    y3[i] = l5 + sy / 2;
    vx3[i] = vxB[i] / 2;
    vy3[i] = vyB[i] / 2;
    ax3[i] = axB[i] / 2;
    ay3[i] = ayB[i] / 2;
  }
  return series;
}
