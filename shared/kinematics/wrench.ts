/** A force in world axes, with a couple. */
export class Wrench {
  fx = 0;
  fy = 0;
  couple = 0;

  set(fx: number, fy: number, couple: number): this {
    this.fx = fx;
    this.fy = fy;
    this.couple = couple;
    return this;
  }
}
