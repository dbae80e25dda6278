import { template, text } from '../text.ts';

export const expressionTexts = {
  empty: text('The value is empty. Enter a number or an expression.', 'Значення порожнє. Введіть число або вираз.'),
  tooLong: template('The expression is longer than {limit} characters.', 'Вираз довший за {limit} символів.'),
  unreadable: template(
    '{source} is not a number or an expression. Use numbers, names, + - * / ^ and matching brackets.',
    '{source} — не число і не вираз. Використовуйте числа, назви, + - * / ^ та парні дужки.',
  ),
  ambiguous: template(
    '{source} could mean {decimal} or {whole}. Enter it in one of these two forms.',
    '{source} може означати {decimal} або {whole}. Запишіть потрібне число саме так.',
  ),
  unknownName: template('There is no parameter {name}.{hint}', 'Немає параметра {name}.{hint}'),
  unknownFunction: template('There is no function {name}.{hint}', 'Немає функції {name}.{hint}'),
  argumentCount: template(
    'The function {name} takes {count} argument(s).',
    'Кількість значень у дужках функції {name} має бути {count}.',
  ),
  notFinite: template(
    '{source} has no finite value. Check for a division by zero or the root of a negative number.',
    '{source} не має скінченного значення. Перевірте, чи немає ділення на нуль або кореня з від’ємного числа.',
  ),
  unknownUnit: template(
    '{unit} is not a known unit. To multiply by a parameter or a function, put * before it.',
    '{unit} — невідома одиниця. Щоб помножити на параметр або функцію, поставте перед ними *.',
  ),
  misplacedUnit: template(
    'The units in this expression are inconsistent: {unit} cannot be used in that position.',
    'Одиниці в цьому виразі не узгоджуються: {unit} не підходить на цьому місці.',
  ),
  plainNumber: template(
    'This value is dimensionless, so it cannot be given in {unit}.',
    'Ця величина — число без одиниці, тому її не можна задати в {unit}.',
  ),
  unitTwice: template(
    'The value in brackets before {unit} has a unit already. Put the unit directly after its number, as in l + 5 mm.',
    'Значення в дужках перед {unit} уже має одиницю. Пишіть одиницю одразу після числа, наприклад l + 5 мм.',
  ),
  keptUnit: template(
    'This value belongs to a parameter that is stored in {kept}. Enter the number in {kept}, and omit {unit}.',
    'Це значення стосується параметра, який зберігається в {kept}. Запишіть число в {kept} без позначення {unit}.',
  ),
  wrongUnit: template(
    '{unit} is not a valid unit for this value. Use {units}.',
    '{unit} — не одиниця цієї величини. Вживайте {units}.',
  ),
};
