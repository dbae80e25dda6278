/** Each link's x and y in model sizes and its angle in radians, with their first and second rates. */
export interface Snapshot {
  travel: number;
  pose: Float64Array;
  rates: Float64Array;
  secondRates: Float64Array;
  /** The independent coordinates, and one after another, the rates that a unit rate of each causes. */
  independent: readonly number[];
  tangents: Float64Array;
}

/** Fills the pose and the rates that a snapshot leads one to expect at a travel, by Taylor's series. */
export function extrapolate(near: Snapshot, travel: number, pose: Float64Array, rates: Float64Array): void {
  const step = travel - near.travel;
  for (let i = 0; i < pose.length; i++) {
    pose[i] = near.pose[i] + step * (near.rates[i] + (step * near.secondRates[i]) / 2);
    rates[i] = near.rates[i] + step * near.secondRates[i];
  }
}

/** Fills the pose between two snapshots, by quintic Hermite interpolation. */
export function interpolatePose(first: Snapshot, last: Snapshot, travel: number, pose: Float64Array): void {
  const h = last.travel - first.travel;
  const t = (travel - first.travel) / h;
  const s = 1 - t;
  const [t3, s3] = [t * t * t, s * s * s];
  const ofRise = t3 * (1 + 3 * s + 6 * s * s);
  const [ofFirstRate, ofLastRate] = [h * t * s3 * (1 + 3 * t), -h * s * t3 * (1 + 3 * s)];
  const [ofFirstSecond, ofLastSecond] = [(h * h * t * t * s3) / 2, (h * h * s * s * t3) / 2];
  for (let i = 0; i < pose.length; i++) {
    const ofRates = ofFirstRate * first.rates[i] + ofLastRate * last.rates[i];
    const ofSecondRates = ofFirstSecond * first.secondRates[i] + ofLastSecond * last.secondRates[i];
    pose[i] = first.pose[i] + ofRise * (last.pose[i] - first.pose[i]) + ofRates + ofSecondRates;
  }
}

/** Moves a pose along the tangents between two snapshots, or of one, until its independent coordinates are those of `state`. */
export function slideTo(
  state: readonly number[],
  first: Snapshot,
  last: Snapshot,
  travel: number,
  pose: Float64Array,
): void {
  const t = first === last ? 0 : (travel - first.travel) / (last.travel - first.travel);
  for (let k = 0, at = 0; k < first.independent.length; k++) {
    const miss = state[k] - pose[first.independent[k]];
    for (let i = 0; i < pose.length; i++, at++)
      pose[i] += miss * ((1 - t) * first.tangents[at] + t * last.tangents[at]);
  }
}
