import { initWasm, Resvg } from '@resvg/resvg-wasm';
import { refuse } from '../../../shared/basics/fault.ts';
import { layoutTexts } from '../../../shared/basics/i18n/texts/sheets.ts';
import { LIMITS } from '../../../shared/basics/limits.ts';
import type { Drawing } from '../../../shared/presentation/drawing/shapes.ts';
import { toSvg } from '../../../shared/presentation/drawing/svg.ts';
import { fontFile, packageFile } from './assets.ts';

/** An SVG document's own pixels are those of CSS. */
const CSS_DOTS_PER_INCH = 96;

let started: Promise<void> | undefined;

export async function svgToPng(svg: string, dotsPerInch = 300): Promise<Uint8Array> {
  await (started ??= initWasm(packageFile('@resvg/resvg-wasm/index_bg.wasm')));
  const zoom = dotsPerInch / CSS_DOTS_PER_INCH;
  const font = { fontBuffers: [fontFile(false), fontFile(true)] };
  const renderer = new Resvg(svg, { dpi: CSS_DOTS_PER_INCH, fitTo: { mode: 'zoom', value: zoom }, font });
  try {
    if (renderer.width * renderer.height * zoom ** 2 > LIMITS.picturePixels) refuse(layoutTexts.pictureTooLarge);
    const image = renderer.render();
    const bytes = image.asPng();
    image.free();
    return bytes;
  } finally {
    renderer.free();
  }
}

/** A drawing with a small margin, as a picture on white. */
export const toPng = (drawing: Drawing, dotsPerInch?: number): Promise<Uint8Array> =>
  svgToPng(toSvg(drawing), dotsPerInch);
