import type { Text } from '../../../shared/basics/i18n/text.ts';
import { foundTexts } from '../../../shared/basics/i18n/texts/generation.ts';
import type { Display } from '../../../shared/basics/units/display.ts';
import { galleryTable } from '../../../shared/presentation/content/studies/gallery.ts';
import type { SynthesisGallery } from '../../../shared/results/synthesis.ts';
import { terminalText } from '../../reports/terminal.ts';

/** How the command line prints the result of a search for mechanisms. */
export const GALLERY_PRINTERS = {
  text: ({ designs }, title, display) =>
    designs.length === 0
      ? ''
      : terminalText(title, [{ id: 'gallery', title: foundTexts.title, blocks: [galleryTable(designs)] }], display),
  json: (gallery) => `${JSON.stringify(gallery)}\n`,
} satisfies Record<string, (gallery: SynthesisGallery, title: Text, display: Display) => string>;
