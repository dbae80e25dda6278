import { template, text } from '../text.ts';

export const variantTableTexts = {
  name: text('Name', 'Назва'),
  noNameColumn: template(
    'The table needs a header row with a column "name" and a column for each parameter, for example: {columns}.',
    'У таблиці має бути рядок заголовка зі стовпцем «name» і стовпцем для кожного параметра, наприклад: {columns}.',
  ),
  noParameters: text(
    'The project has no parameters to which a table could give values.',
    'У проєкті немає параметрів, яким таблиця могла б надати значення.',
  ),
  noParameterColumn: template(
    'No column is named after a parameter. The parameters are {names}.',
    'Жоден стовпець не має назви параметра. Параметри проєкту: {names}.',
  ),
  unknownColumn: template(
    'The column {heading} names no parameter, so rename it or remove it.{hint}',
    'Стовпець {heading} не відповідає жодному параметрові: перейменуйте або вилучіть його.{hint}',
  ),
  unheadedColumn: template(
    'Column {number} contains numbers but has no heading.',
    'Стовпець {number} містить числа, але не має заголовка.',
  ),
  ambiguousColumn: template(
    'The column {heading} could be any of {names}. Write the parameter’s name exactly.',
    'Стовпець {heading} може означати будь-який із параметрів {names}. Запишіть назву параметра точно.',
  ),
  twoColumns: template(
    'The columns {first} and {second} both give {name}.',
    'Обидва стовпці {first} і {second} задають {name}.',
  ),
  unconvertible: template(
    'The column {name} is in {unit}, which cannot be converted to the parameter’s unit. Correct the parameter’s unit in the project, or remove the unit from the heading.',
    'Стовпець {name} задано в {unit}, і цю одиницю не можна перевести в одиницю параметра. Виправте одиницю параметра в проєкті або приберіть одиницю із заголовка.',
  ),
  ignoredColumn: template(
    'The column {heading} names no parameter and was ignored.',
    'Стовпець {heading} не відповідає жодному параметрові, тому його пропущено.',
  ),
  assumedUnit: template(
    'The column {name} gives no unit. It was read in {unit}, which agrees with the project’s own value.',
    'У стовпці {name} не вказано одиницю. Його прочитано в {unit}, що узгоджується зі значенням у проєкті.',
  ),
  emptyCells: template(
    'The column {name} has no value in some rows ({count}, from row {row}). They keep the project’s own value.',
    'У стовпці {name} немає значення в деяких рядках ({count}, починаючи з рядка {row}). Для них узято значення з проєкту.',
  ),
  row: template('Row {row}', 'Рядок {row}'),
};

export const batchTexts = {
  summary: text('Summary', 'Зведення'),
  status: text('Status', 'Стан'),
  files: text('Files', 'Файли'),
  messages: text('Messages', 'Повідомлення'),
  moreMessages: template('{first} (See the worksheet "Messages".)', '{first} (Див. аркуш «Повідомлення».)'),
  cycleWork: text('Work of the loads per cycle', 'Робота навантажень за цикл'),
  meanPower: text('Mean power (negative if delivered)', 'Середня потужність (від’ємна, якщо машина її віддає)'),
  statuses: {
    solved: text('Solved', 'Розраховано'),
    warning: text('Solved with warnings', 'Розраховано з попередженнями'),
    'cannot-work': text('Failed: the mechanism cannot work', 'Помилка: механізм непрацездатний'),
    error: text('Failed', 'Помилка'),
    cancelled: text('Cancelled', 'Скасовано'),
  },
  tooMany: template(
    'There are {count} variants, but a batch may have at most {limit}.',
    'Варіантів: {count}, але за один запуск можна розрахувати щонайбільше {limit}.',
  ),
  noVariants: text(
    'The project lists no variants, so a table of variants is needed.',
    'У проєкті немає варіантів, тому потрібна таблиця варіантів.',
  ),
  inMeasure: template('The measure {measure}: {cause}', 'Показник {measure}: {cause}'),
  archiveFull: template(
    'The archive would exceed {megabytes} MB. Export fewer variants at a time, or use the command line.',
    'Архів перевищив би {megabytes} МБ. Експортуйте менше варіантів за раз або скористайтеся командним рядком.',
  ),
  totals: template(
    'Solved: {solved} of {total}. Failed: {failed}.',
    'Розраховано: {solved} із {total}. Не вдалося розрахувати: {failed}.',
  ),
};
