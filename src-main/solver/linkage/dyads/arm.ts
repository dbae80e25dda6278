import type { Anchor } from '../../../../shared/kinematics/body.ts';

/** The stretch of a link from its outer pin to its inner one. */
export class Arm {
  readonly length: number = 0;
  /** The arm in the link's axes, over its squared length. */
  private readonly x: number = 0;
  private readonly y: number = 0;

  constructor(
    private readonly outer: Anchor,
    inner: Anchor,
  ) {
    const [x, y] = [inner.localX - outer.localX, inner.localY - outer.localY];
    this.length = Math.hypot(x, y);
    this.x = x / this.length ** 2;
    this.y = y / this.length ** 2;
  }

  /** Places the link on `pivot`, with the arm along the world vector r. */
  place(pivot: Anchor, rx: number, ry: number, omega: number, epsilon: number): void {
    const { body } = this.outer;
    body.cos = this.x * rx + this.y * ry;
    body.sin = this.x * ry - this.y * rx;
    body.omega = omega;
    body.epsilon = epsilon;
    this.outer.pinTo(pivot);
  }
}
