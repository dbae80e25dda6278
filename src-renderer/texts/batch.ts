import { template, text } from '../../shared/basics/i18n/text.ts';

export const batchDialogTexts = {
  title: text('Export all variants', 'Експорт усіх варіантів'),
  hint: text(
    'The archive holds the documents of each variant and summary.xlsx, which lists the inputs and answers of all of them.',
    'Архів містить документи кожного варіанта й файл summary.xlsx з вихідними даними та відповідями всіх варіантів.',
  ),
  tableHint: text(
    'A table is a CSV or xlsx file with a row for each variant, a "name" column, and a column for each parameter that varies.',
    'Таблиця — це файл CSV або xlsx, у якому є рядок для кожного варіанта, стовпець «name» і стовпець для кожного змінного параметра.',
  ),
  chooseTable: text('Choose a table…', 'Вибрати таблицю…'),
  useOwn: text('Use the project’s own variants', 'Узяти варіанти самого проєкту'),
  own: template('Variants in the project: {count}', 'Варіантів у проєкті: {count}'),
  inTable: template('Variants in {file}: {count}', 'Варіантів у {file}: {count}'),
  keep: text('Make these the project’s variants', 'Зробити їх варіантами проєкту'),
  documents: text('Documents', 'Документи'),
  formats: {
    xlsx: text('Workbook', 'Книга Excel'),
    pdf: text('Sheets, PDF', 'Аркуші, PDF'),
    docx: text('Calculation note', 'Пояснювальна записка'),
  },
  projectPaper: text('As in the project', 'Як у проєкті'),
  answers: text('Answers in the summary', 'Відповіді у зведенні'),
  defaultAnswers: text(
    'The summary gives the main results. Add measures to report those instead.',
    'Зведення містить основні результати. Додайте показники, щоб вивести їх натомість.',
  ),
  stop: text('Stop', 'Зупинити'),
  stopped: text(
    'The export was stopped. The archive holds the finished documents.',
    'Експорт зупинено. Архів містить завершені документи.',
  ),
  progress: template('{percent}% done', 'Виконано {percent}%'),
  save: text('Save the archive…', 'Зберегти архів…'),
  back: text('Back', 'Назад'),
  archiveName: template('{name} variants', '{name} варіанти'),
};
