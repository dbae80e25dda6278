import { template, text } from '../../shared/basics/i18n/text.ts';

export const exportTexts = {
  charts: template('{section} charts', '{section}, графіки'),
  chartData: text('Chart data', 'Дані графіків'),
  pageOf: template('Page {page} of {pages}', 'Сторінка {page} з {pages}'),
  tooManyCells: template(
    'The workbook would contain {count} values, and the limit is {limit}. Use fewer steps, or export CSV.',
    'Книга містила б {count} значень, а межа — {limit}. Зменште кількість кроків або експортуйте CSV.',
  ),
  otherSeries: text('Other series', 'Інші ряди'),
  nothing: text('The project has nothing to show yet.', 'У проєкті поки немає чого показати.'),
  least: text('Minimum', 'Найменше'),
  greatest: text('Maximum', 'Найбільше'),
  rows: template('{count} rows', 'рядків: {count}'),
  gaps: text('has gaps', 'є пропуски'),
};
