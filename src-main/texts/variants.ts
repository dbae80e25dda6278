import { template, text } from '../../shared/basics/i18n/text.ts';

export const variantOptionTexts = {
  variant: text(
    'use the values of this variant of the project; --set is applied after it',
    'узяти значення цього варіанта проєкту; ключ --set діє після нього',
  ),
};

export const batchCommandTexts = {
  about: text(
    'save the documents of every variant, and a workbook that summarises their answers',
    'зберегти документи всіх варіантів і книгу зі зведенням їхніх відповідей',
  ),
  table: text(
    'a CSV or xlsx table with a "name" column and a column for each parameter (default: the project’s own variants)',
    'таблиця CSV або xlsx зі стовпцем «name» і стовпцем для кожного параметра; типово варіанти самого проєкту',
  ),
  out: text('the folder for NAME.EXT and summary.xlsx', 'тека для файлів НАЗВА.РОЗШИРЕННЯ і summary.xlsx'),
  as: text('the documents of each variant (default: all three)', 'документи кожного варіанта; типово всі три'),
  measure: text(
    'an answer for the summary, such as "max(joint.A.force)", in place of the default ones; may be repeated',
    'відповідь для зведення замість типових, наприклад "max(joint.A.force)"; можна повторювати',
  ),
  variant: template('variant {name}', 'варіант {name}'),
  sheetAlone: text(
    'Here --sheet names a worksheet of the table, so it needs --table.',
    'Тут ключ --sheet задає аркуш таблиці, тому для нього потрібен ключ --table.',
  ),
  stopped: text(
    'The batch was stopped. The summary marks the unfinished variants.',
    'Розрахунок зупинено. Незавершені варіанти позначено у зведенні.',
  ),
};
