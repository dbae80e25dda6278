import { inEach, quoted, type Text } from '../basics/i18n/text.ts';
import { camWarnings } from '../basics/i18n/texts/cam-messages.ts';
import { gearWarnings } from '../basics/i18n/texts/gear-messages.ts';

const ABOUT = { cam: camWarnings.about, gear: gearWarnings.about };

/** A cam's or a gear's warning, which begins with the part's name because it is read beside those of other parts. */
export const withPartName = (kind: keyof typeof ABOUT, label: Text, text: Text): Text =>
  ABOUT[kind]({ name: quoted(label), text });

/** The reverse, for a place that names the part itself. */
export function withoutPartName(kind: keyof typeof ABOUT, label: Text, text: Text): Text {
  const prefix = ABOUT[kind]({ name: quoted(label), text: '' });
  return inEach((language) => text[language].slice(prefix[language].length));
}
