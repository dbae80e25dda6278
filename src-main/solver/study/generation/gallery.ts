import { distance, norm, type Vector } from '../../../../shared/basics/geometry.ts';
import { GALLERY_SIZE, type FoundDesign } from '../../../../shared/results/synthesis.ts';

/** A design with what the gallery needs to rank it and to tell it from the others. */
export interface Ranked {
  design: FoundDesign;
  score: number;
  /** Its joints when it is at the target's first point, relative to the target's centre and size. */
  joints: Vector[];
}

/** Two designs are alike if no joint differs by more than this fraction of their size. */
const ALIKE = 0.45;
/** A design is left out if it is this many times worse than the best of its kind, unless its score is below `GOOD`. */
const [MUCH_WORSE, GOOD] = [4, 0.01];

export function areAlike(a: readonly Vector[], b: readonly Vector[]): boolean {
  const size = Math.max(1, ...a.map(norm), ...b.map(norm));
  return a.every((joint, i) => distance(joint, b[i]) < ALIKE * size);
}

/** Clearly different designs, best first. The best of each kind has a place, and no kind takes more than its share. */
export function galleryOf(found: readonly Ranked[], kindCount: number): FoundDesign[] {
  const share = Math.max(4, Math.ceil(GALLERY_SIZE / kindCount));
  const distinct: (Ranked & { leads: boolean })[] = [];
  for (const one of found.toSorted((a, b) => a.score - b.score)) {
    const kin = distinct.filter(({ design }) => design.kind === one.design.kind);
    const isPoor = one.score > Math.max(GOOD, MUCH_WORSE * (kin[0]?.score ?? Infinity));
    if (kin.length < share && !isPoor && !kin.some(({ joints }) => areAlike(joints, one.joints)))
      distinct.push({ ...one, leads: kin.length === 0 });
  }
  let spare = GALLERY_SIZE - distinct.filter(({ leads }) => leads).length;
  return distinct.filter(({ leads }) => leads || spare-- > 0).map(({ design }) => design);
}
