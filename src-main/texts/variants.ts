import { text } from '../../shared/basics/i18n/text.ts';

export const variantOptionTexts = {
  variant: text(
    'use the values of this variant of the project; --set is applied after it',
    'узяти значення цього варіанта проєкту; ключ --set діє після нього',
  ),
};
