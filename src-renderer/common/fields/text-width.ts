import { shallowRef } from 'vue';

/** Widths by class and character. A new map, once a font has loaded, makes everything that read them measure again. */
const widths = shallowRef(new Map<string, number>());
document.fonts.addEventListener('loadingdone', () => (widths.value = new Map()));

/** Many copies are measured, to get a fraction of a pixel. A canvas cannot do it, having no tabular figures. */
const COPIES = 20;

function measure(character: string, className: string): number {
  const probe = Object.assign(document.createElement('span'), { className, textContent: character.repeat(COPIES) });
  Object.assign(probe.style, { position: 'fixed', visibility: 'hidden', whiteSpace: 'pre', fontKerning: 'none' });
  document.body.append(probe);
  const { width } = probe.getBoundingClientRect();
  probe.remove();
  return width / COPIES;
}

/** The width in pixels of a text in the page's font, with these classes. */
export function textWidth(text: string, className: string): number {
  let total = 0;
  for (const character of text) {
    const key = className + character;
    const width = widths.value.get(key) ?? measure(character, className);
    widths.value.set(key, width);
    total += width;
  }
  return total;
}
