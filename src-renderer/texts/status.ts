import { template, text } from '../../shared/basics/i18n/text.ts';

export const checkTexts = {
  checking: text('Checking the speed variation…', 'Перевірка нерівномірності руху…'),
  notChecked: template(
    'The speed variation could not be checked. {cause}',
    'Не вдалося перевірити нерівномірність руху. {cause}',
  ),
};
