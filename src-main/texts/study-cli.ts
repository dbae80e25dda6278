import { template, text } from '../../shared/basics/i18n/text.ts';

export const studyCommandTexts = {
  study: text('run the studies that are saved in a project', 'виконати дослідження, збережені в проєкті'),
  compare: text('compare the project with variants of it', 'порівняти проєкт із його варіантами'),
  sweep: text('tabulate measures over ranges of parameters', 'звести в таблицю показники в діапазонах параметрів'),
  optimise: text(
    'find the parameters that minimise or maximise a measure',
    'знайти параметри, за яких показник найкращий',
  ),
  fit: text('fit a point’s path or a link’s angle to a table', 'наблизити траєкторію точки або кут ланки до таблиці'),
  tolerance: text(
    'calculate how parameter tolerances affect the results',
    'визначити вплив допусків параметрів на результати',
  ),
  synthesise: text('synthesise a new mechanism', 'синтезувати новий механізм'),
};

export const studyOptionTexts = {
  id: text('name of the study to run (default: all)', 'назва одного дослідження; типово всі'),
  range: text('a parameter and its values; may be repeated', 'параметр і його значення; можна повторювати'),
  bounds: text('a parameter and its bounds; may be repeated', 'параметр і його межі; можна повторювати'),
  plusMinus: text('a parameter and its ± tolerance; may be repeated', 'параметр і його допуск ±; можна повторювати'),
  variant: text(
    'the name of one of the project’s variants, or a new one: "long: l1=0.09, l2=0.3"; may be repeated',
    'назва одного з варіантів проєкту або новий варіант: "довгий: l1=0.09, l2=0.3"; можна повторювати',
  ),
  measure: text(
    'a measure to record: "range(point.B.y, 0, 60)"; may be repeated',
    'показник: "range(point.B.y, 0, 60)"; можна повторювати',
  ),
  curve: text('a series to record; may be repeated', 'ряд, який слід записати; можна повторювати'),
  path: text(
    'a point whose path is recorded; may be repeated',
    'точка, траєкторію якої слід записати; можна повторювати',
  ),
  minimise: text('the measure to minimise', 'показник, який слід мінімізувати'),
  maximise: text('the measure to maximise', 'показник, який слід максимізувати'),
  subjectTo: text(
    'a constraint: "output.stroke >= 0.2", with >=, <= or =; may be repeated',
    'обмеження: "output.stroke >= 0.2", зі знаком >=, <= або =; можна повторювати',
  ),
  keep: text(
    'a measure to keep at its current value; may be repeated',
    'показник, який слід зберегти незмінним; можна повторювати',
  ),
  seed: text('random seed (default: 1)', 'початкове число генератора випадкових чисел; типово 1'),
  generations: text(
    'number of generations in the global search; more is slower but more reliable',
    'поколінь глобального пошуку; більше — повільніше й надійніше',
  ),
  target: text(
    'a CSV or Excel table: x, y and optionally travel or time; or travel or time, and angle',
    'таблиця CSV або Excel: x, y і, можливо, travel чи time; або travel чи time і angle',
  ),
  point: text('the point whose path is fitted', 'точка, траєкторію якої слід наблизити'),
  link: text('the link whose angle is fitted', 'ланка, кут якої слід наблизити'),
  ordered: text(
    'the path must pass the points in their order, in either direction',
    'траєкторія має проходити точки по порядку, у будь-якому напрямку',
  ),
  singularMargin: text(
    'reject designs that come within this angle of a singular position; 3 by default, and 0 allows them',
    'відхиляти варіанти, ближчі за цей кут до особливого положення; типово 3, а 0 їх дозволяє',
  ),
  relative: text('allow a constant offset from the target angles', 'дозволити сталий зсув кутів'),
  samples: text('number of random samples (default: 1000)', 'обсяг випадкової вибірки; типово 1000'),
  distribution: text(
    'distribution of each parameter within its tolerance',
    'розподіл кожного параметра в межах допуску',
  ),
  threads: text('number of worker threads (default: one per core)', 'робочих потоків; типово один на ядро'),
  progress: text(
    'show progress even when standard error is not a terminal',
    'показувати поступ, навіть якщо потік помилок — не термінал',
  ),
  out: text(
    'also save a workbook or sheets (.xlsx, .pdf, .svg, .dxf), or the resulting project (.linkwright)',
    'також зберегти книгу чи аркуші (.xlsx, .pdf, .svg, .dxf) або отриманий проєкт (.linkwright)',
  ),
  onlyStudy: text('export a workbook or sheets for this study only', 'книга або аркуші лише цього дослідження'),
  noStudies: text('omit the project’s studies', 'не додавати досліджень проєкту'),
  position: text('a position of the moving body; specify three', 'положення рухомого тіла; задайте три'),
  pin: text('a moving pivot in body coordinates; specify two', 'шарнір в осях тіла; задайте два'),
  pivot: text(
    'a ground pivot, instead of the moving pivots; specify two',
    'нерухома опора замість шарнірів; задайте дві',
  ),
};

export const studyUsageTexts = {
  oneOf: template('Specify exactly one of {options}.', 'Задайте рівно один із ключів {options}.'),
  times: template('Specify {option} exactly {count} times.', 'Задайте {option} стільки разів: {count}.'),
  orderedNeedsPoint: text(
    '--ordered applies to a path, so it needs --point.',
    '--ordered стосується траєкторії, тому потребує --point.',
  ),
  twice: template('The parameter {name} is given twice.', 'Параметр {name} задано двічі.'),
  whichStudy: text('--out needs the name of one study.', 'Для --out потрібна назва одного дослідження.'),
};
