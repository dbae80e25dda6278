import { template, text } from '../../shared/basics/i18n/text.ts';

/** What each kind of study is for. */
export const studyPurposes = {
  compare: text(
    'Overlay named variants and tabulate their differences.',
    'Накласти іменовані варіанти та звести їхні різниці.',
  ),
  sweep: text(
    'Vary one or two parameters over a range, and click a design to apply it.',
    'Перебрати один чи два параметри та клацнути вподобаний варіант.',
  ),
  optimise: text(
    'Find the parameters that minimise or maximise a measure, subject to constraints.',
    'Знайти параметри з найкращим показником у заданих межах.',
  ),
  fit: text(
    'Fit a path or an angle to points that you draw or paste.',
    'Наблизити траєкторію чи кут до намальованих або вставлених точок.',
  ),
  tolerance: text(
    'See how each parameter’s tolerance affects the results, and which matters most.',
    'Побачити вплив допуску кожного параметра та найважливіший із них.',
  ),
  'three-positions': text(
    'Design a four-bar that guides a body through three positions.',
    'Провести тіло через три задані положення.',
  ),
  'function-generator': text(
    'Match three rocker angles to three crank angles.',
    'Три положення коромисла за трьох кутів повороту кривошипа.',
  ),
  'crank-rocker': text('Design for a given swing angle and time ratio.', 'За розмахом і коефіцієнтом зміни швидкості.'),
  'slider-crank': text(
    'Design for a given stroke and time ratio, with an offset guide.',
    'За ходом і коефіцієнтом зміни швидкості, зі зміщеною напрямною.',
  ),
  'slotted-lever': text(
    'Design a quick-return mechanism for a given stroke and time ratio.',
    'Механізм стругального верстата за ходом і коефіцієнтом зміни швидкості.',
  ),
};

export const studyTabTexts = {
  study: text('Study', 'Дослідження'),
  add: text('New study', 'Нове'),
  remove: text('Delete this study', 'Видалити це дослідження'),
  improve: text('Improve this machine', 'Удосконалити цю машину'),
  synthesise: text('Synthesise a new one', 'Синтезувати нову'),
  needsParameters: text(
    'These studies vary a working mechanism’s dimensions or parameters. Finish the mechanism on the Mechanism tab first.',
    'Ці дослідження змінюють розміри або параметри готового механізму. Спершу завершіть його на вкладці «Механізм».',
  ),
  run: text('Run', 'Виконати'),
  stop: text('Stop', 'Зупинити'),
  apply: text('Apply', 'Застосувати'),
  applied: template('Applied: {design}', 'Застосовано: {design}'),
  isApplied: text(
    'This design has been applied. Use Undo to restore the previous one.',
    'Проєкт має цей варіант. Скасування дії поверне попередній.',
  ),
  openProject: text('Open as a project', 'Відкрити як проєкт'),
  export: text('Export this study', 'Експортувати це дослідження'),
  notRun: text('Not run yet', 'Ще не виконано'),
  notRunHint: text(
    'This study solves thousands of designs, so it runs only when you start it. You can stop it at any time and keep the best design so far.',
    'Це дослідження розраховує тисячі варіантів, тож чекає на вашу команду. Його можна будь-коли зупинити, зберігши найкраще зі знайденого.',
  ),
  outdated: text('The project has changed since this run.', 'Після цього запуску проєкт змінився.'),
  clickToApply: text(
    'Click a curve, a cell or a row to apply that design.',
    'Клацніть криву, клітинку або рядок, щоб застосувати цей варіант.',
  ),
};

export const studyFormTexts = {
  name: text('Name', 'Назва'),
  addParameter: text('Add a parameter or a dimension', 'Додати параметр або розмір'),
  from: text('From', 'Від'),
  to: text('To', 'До'),
  step: text('Step', 'Крок'),
  min: text('Minimum', 'Найменше'),
  max: text('Maximum', 'Найбільше'),
  value: text('Value', 'Значення'),
  addVariant: text('Add the current design', 'Зберегти поточний варіант'),
  variantNumber: template('Variant {number}', 'Варіант {number}'),
  followsProject: text('This variant matches the project.', 'Збігається з проєктом.'),

  measure: text('Measure', 'Показник'),
  measures: text('Measures', 'Показники'),
  addMeasure: text('Add a measure', 'Додати показник'),
  curve: text('Curve', 'Крива'),
  curves: text('Curves and paths', 'Криві й траєкторії'),
  addCurve: text('Add a curve', 'Додати криву'),
  pathsOf: text('Paths of', 'Траєкторії'),
  choose: text('Choose from the results', 'Вибрати з результатів'),
  of: text('Component', 'Елемент'),
  result: text('Result', 'Результат'),
  take: text('Statistic', 'Статистика'),
  summary: text('The whole machine', 'Уся машина'),
  owners: {
    driver: text('Driver', 'Вхідна ланка'),
    point: text('Point', 'Точка'),
    link: text('Link', 'Ланка'),
    joint: text('Joint', 'Пара'),
    load: text('Load', 'Навантаження'),
    stop: text('Stop', 'Упор'),
    energy: text('Energy', 'Енергія'),
  },
  offsets: {
    'driver.angle': {
      heading: text('Travel', 'Поворот'),
      from: text('From travel', 'Від повороту'),
      to: text('To travel', 'До повороту'),
      at: text('At travel', 'При повороті'),
      steps: text('one per degree', 'один на градус'),
    },
    time: {
      heading: text('Time', 'Час'),
      from: text('From time', 'Від моменту'),
      to: text('To time', 'До моменту'),
      at: text('At time', 'У момент'),
      steps: text('360', '360'),
    },
  },

  goal: text('Objective', 'Мета'),
  minimise: text('Minimise', 'Мінімізувати'),
  maximise: text('Maximise', 'Максимізувати'),
  addConstraint: text('Add a constraint', 'Додати обмеження'),
  keep: text('Keep current value', 'Зберегти поточне значення'),
  settings: text('Settings', 'Налаштування'),
  generations: text('Generations', 'Поколінь'),
  steps: text('Steps per cycle', 'Кроків за цикл'),
  tolerances: text('Tolerances, ±', 'Допуски, ±'),
  distribution: text('Distribution', 'Розподіл'),
  chosen: text('optimum', 'найкраща'),

  path: text('Path of a point', 'Траєкторія точки'),
  angle: text('Angle of a link', 'Кут ланки'),
  timed: text('Prescribed timing', 'Із заданими моментами'),
  relative: text('Allow a constant offset', 'З точністю до сталої'),
  import: text('Paste or import a table…', 'Вставити або імпортувати таблицю…'),
  addRow: text('Add a row', 'Додати рядок'),
  clear: text('Remove all rows', 'Вилучити всі рядки'),
  moreRows: template('and {count} more', 'і ще {count}'),
  drawTarget: text(
    'Click to add a point; drag to move it; right-click to remove it',
    'Клацніть, щоб додати точку; тягніть, щоб зсунути; права кнопка вилучає',
  ),

  given: text('Specified pivots', 'Задано'),
  pins: text('Moving', 'Шарніри'),
  pivots: text('Ground', 'Опори'),
  either: text('either direction', 'у будь-який бік'),
  'counter-clockwise': text('counter-clockwise', 'проти годинникової стрілки'),
  clockwise: text('clockwise', 'за годинниковою стрілкою'),
};
