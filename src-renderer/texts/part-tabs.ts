import { template, text } from '../../shared/basics/i18n/text.ts';

export const partTabTexts = {
  add: text('Add', 'Додати'),
  remove: text('Delete', 'Видалити'),
  name: text('Name', 'Назва'),
  view: text('Results to show', 'Які результати показати'),
  export: text('Outline', 'Контур'),
  dxf: text('Save as DXF…', 'Зберегти як DXF…'),
  csv: text('Save its points as CSV…', 'Зберегти точки як CSV…'),
  notSolved: text('No results yet', 'Результатів ще немає'),
  notSolvedHint: text(
    'They appear once the project has no faults.',
    'Вони з’являться, щойно в проєкті не буде помилок.',
  ),
  removed: template('Deleted {name}. Undo brings it back.', 'Видалено {name}. Команда «Скасувати» поверне його.'),
  use: template('Use: {choice}', 'Застосувати: {choice}'),
  none: text('none', 'немає'),
};

export const camTabTexts = {
  none: text('No cams yet', 'Кулачків ще немає'),
  noneHint: text(
    'Choose a follower, then give its rises, dwells and returns. The least cam is found as you type.',
    'Виберіть штовхач і задайте віддалення, вистої та зближення. Найменший кулачок знаходиться одразу.',
  ),
  laws: text('Laws', 'Закони'),
  forces: text('Forces', 'Сили'),
  pressureLimit: text('Pressure angle limit', 'Допустимий кут тиску'),
  curvatureLimit: text('Least radius of curvature', 'Найменший радіус кривини'),
  findBestOffset: text('Find the best offset', 'Знайти найкращий ексцентриситет'),
  foundHint: text(
    'An empty field is found for you; its value is shown in grey.',
    'Порожнє поле обчислюється; його значення показано сірим.',
  ),
  segmentsHint: text(
    'No lift is a dwell, and a negative one a return. A last dwell takes the rest of the turn.',
    'Без ходу — вистій, від’ємний хід — зближення. Останній вистій займає решту оберту.',
  ),
  stroke: text('Lift', 'Хід'),
  addSegment: text('Add a segment', 'Додати фазу'),
  ofSegment: template('{what}, segment {number}', '{what}, фаза {number}'),
  noForces: text('The forces need a speed and a mass', 'Для сил потрібні швидкість і маса'),
  tryForces: text('Start from trial values', 'Почати з пробних значень'),
  noForcesHint: text(
    'Give both under “Spring and forces” in the form.',
    'Задайте їх у розділі «Пружина й сили» форми.',
  ),
  lawsHint: text(
    'The least cam with one law on every rise and return. A dash under f‴ means that the acceleration jumps.',
    'Найменший кулачок з одним законом на всіх фазах руху. Риска у стовпці f‴ означає стрибок прискорення.',
  ),
};

export const gearTabTexts = {
  none: text('No gears yet', 'Передач ще немає'),
  noneHint: text(
    'Add a pair or a planetary stage. Stages can then be chained into a train that feeds the drive.',
    'Додайте пару або планетарний ступінь. Зі ступенів можна скласти передачу для привода.',
  ),
  teethOf: template('Teeth of wheel {number}', 'Зубців колеса {number}'),
  internal: text('Wheel 2 has internal teeth', 'Колесо 2 з внутрішніми зубцями'),
  relieveRing: text('Cut its tips back against interference', 'Зрізати його вершини проти інтерференції'),
  shifts: text('Shifts', 'Зміщення'),
  shiftRule: text('Found from', 'Визначити за'),
  shiftRules: {
    given: text('Typed values', 'Заданими значеннями'),
    undercut: text('Undercut limit', 'Межею підрізання'),
    centreDistance: text('Centre distance', 'Міжосьовою відстанню'),
  },
  regionHint: text('Click the chart to take those shifts.', 'Клацніть на графіку, щоб узяти ці зміщення.'),
  noRegionHint: text(
    'No shifts on this chart meet every limit. Change the numbers of teeth.',
    'Жодні зміщення на цьому графіку не задовольняють усіх обмежень. Змініть числа зубців.',
  ),
  teeth: text('Teeth', 'Зубці'),
  speedAndInertia: text('Speed and inertia', 'Швидкість та інерція'),
  density: text('Density', 'Густина'),
  carrierInertia: text('Carrier’s inertia', 'Момент інерції водила'),
  stepped: text('Stepped planets', 'Двовінцеві сателіти'),
  arrangement: text('Arrangement', 'Схема'),
  search: text('Search', 'Добір зубців'),
  searchTeeth: text('Search tooth counts for a ratio', 'Дібрати числа зубців за відношенням'),
  noSearchHint: text(
    'It lists the sets that meet all three conditions.',
    'Буде показано набори, що задовольняють усі три умови.',
  ),
  tolerance: text('Count as exact within', 'Вважати точним у межах'),
  minTeeth: text('Fewest teeth', 'Найменше зубців'),
  maxTeeth: text('Most teeth', 'Найбільше зубців'),
  addStage: text('Add a stage', 'Додати ступінь'),
  stageNumber: template('Stage {number}', 'Ступінь {number}'),
  removeStage: template('Remove stage {number}', 'Прибрати ступінь {number}'),
  stagesHint: text(
    'From the motor to the machine. The Drive tab can take this train as its transmission.',
    'Від двигуна до машини. На вкладці «Привод» цю передачу можна вибрати як трансмісію.',
  ),
};
