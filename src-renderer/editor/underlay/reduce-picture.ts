import { failure, type Outcome } from '../../../shared/basics/fault.ts';
import type { Vector } from '../../../shared/basics/geometry.ts';
import { LIMITS } from '../../../shared/basics/limits.ts';
import { underlayTexts } from '../../texts/underlay.ts';

export interface ReducedPicture {
  /** A data URL. */
  picture: string;
  /** The width and the height of the original. */
  pixels: Vector;
}

/** These are tried in turn at each size. A line drawing usually fits without loss, and a photograph as a JPEG. */
const ENCODINGS = [['image/png'], ['image/jpeg', 0.85], ['image/jpeg', 0.65]] as const;
const SHRINKAGE = 0.75;

/** The picture's size, which its header gives before any pixel is decoded. */
async function pixelsOf(blob: Blob): Promise<Vector> {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(blob) });
  await new Promise((resolve) => (image.onload = image.onerror = resolve));
  URL.revokeObjectURL(image.src);
  return [image.naturalWidth, image.naturalHeight];
}

async function encoded(bitmap: ImageBitmap, factor: number): Promise<Blob> {
  const [width, height] = [bitmap.width, bitmap.height].map((side) => Math.max(1, Math.round(side * factor)));
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext('2d') as OffscreenCanvasRenderingContext2D;
  Object.assign(context, { fillStyle: 'white', imageSmoothingQuality: 'high' });
  context.fillRect(0, 0, width, height);
  context.drawImage(bitmap, 0, 0, width, height);
  for (const [type, quality] of ENCODINGS) {
    const blob = await canvas.convertToBlob({ type, quality });
    if (blob.size <= LIMITS.underlayPictureBytes) return blob;
  }
  return encoded(bitmap, factor * SHRINKAGE);
}

/** A PNG or a JPEG, upright, on white, without its metadata, and small enough to be saved with the project. */
export async function reducePicture(bytes: Uint8Array): Promise<Outcome<ReducedPicture>> {
  const blob = new Blob([new Uint8Array(bytes)]);
  const pixels = await pixelsOf(blob);
  if (pixels[0] * pixels[1] > LIMITS.picturePixels)
    return failure(underlayTexts.hugePicture({ limit: LIMITS.picturePixels / 1e6 }));
  const bitmap = pixels[0] > 0 && (await createImageBitmap(blob).catch(() => undefined));
  if (!bitmap) return failure(underlayTexts.badPicture);
  const reduced = await encoded(bitmap, Math.min(1, LIMITS.underlayPixels / Math.max(...pixels)));
  bitmap.close();
  const reader = new FileReader();
  reader.readAsDataURL(reduced);
  await new Promise((resolve) => (reader.onloadend = resolve));
  return { ok: true, value: { picture: reader.result as string, pixels } };
}
