import { joined, template, text, type Text } from '../text.ts';

export const camFaults = {
  unknownLaw: template(
    '{name} is neither a motion law nor an expression for a law’s number.{hint}',
    '{name} не є ні законом руху, ні виразом для номера закону.{hint}',
  ),
  shortTurn: template(
    'The segments sum to {total}°, not 360°. Add a dwell of {gap}°, or make the last segment {last}°.',
    'Сума фазових кутів {total}°, а не 360°. Додайте вистій на {gap}° або задайте останній фазі {last}°.',
  ),
  longTurn: template(
    'The segments sum to {total}°, not 360°. Shorten them by {gap}°: for example, make the last segment {last}°.',
    'Сума фазових кутів {total}°, а не 360°. Зменште її на {gap}°: наприклад, задайте останній фазі {last}°.',
  ),
  overTurn: template(
    'The segments sum to {total}°, not 360°. Shorten them by {gap}°.',
    'Сума фазових кутів {total}°, а не 360°. Зменште її на {gap}°.',
  ),
  noMotion: text(
    'Specify the follower’s motion, either as "segments" or as a lift "table".',
    'Задайте рух штовхача: фазами ("segments") або таблицею переміщень ("table").',
  ),
  twoMotions: text(
    'The follower’s motion is specified twice. Remove either "segments" or "table".',
    'Рух штовхача задано двічі. Приберіть "segments" або "table".',
  ),
  noLift: text(
    'The follower never moves. Give one segment a positive lift and another an equal negative lift.',
    'Штовхач не рухається. Задайте одній фазі хід, а іншій — такий самий хід із мінусом.',
  ),
  openLift: template(
    'The follower does not return to zero: the rises sum to {rises} and the returns to {returns}. {advice}',
    'Штовхач не повертається до нуля: сума віддалень {rises}, а зближень — {returns}. {advice}',
  ),
  addReturn: template(
    'Add {gap} to the returns (a return has a negative lift).',
    'Додайте {gap} до зближень (їхній хід від’ємний).',
  ),
  addRise: template('Add {gap} to the rises.', 'Додайте {gap} до віддалень.'),
  degrees: template('{value}°', '{value}°'),
  millimetres: template('{value} mm', '{value} мм'),
  needsMass: text(
    'The force analysis also needs the follower’s "mass".',
    'Для сил потрібна маса штовхача. Задайте також "mass".',
  ),
  needsSpeed: text(
    'The force analysis also needs the cam’s "speed".',
    'Для сил потрібна швидкість кулачка. Задайте також "speed".',
  ),
  needsSize: text(
    'Specify either "primeRadius", or "maxPressureAngle" to find the minimum cam size.',
    'Задайте "primeRadius" або ж "maxPressureAngle", щоб знайти найменший кулачок.',
  ),
  needsDistance: text(
    'An oscillating follower with a specified prime radius also needs "centreDistance".',
    'Для коромисла із заданим початковим радіусом потрібна також "centreDistance".',
  ),
  bestOffsetAlone: text(
    'The optimum offset is found together with the minimum cam size. Remove either "offset" and "primeRadius", or "bestOffset".',
    'Найкращий ексцентриситет шукають разом із найменшим кулачком. Приберіть "offset" і "primeRadius" або ж "bestOffset".',
  ),
  wideOffset: template(
    'The offset must be smaller than the prime radius, {radius} mm.',
    'Ексцентриситет має бути менший за початковий радіус, {radius} мм.',
  ),
  outOfReach: template(
    'With this arm length, centre distance and swing, the prime radius must be between {least} mm and {most} mm.',
    'За таких довжини коромисла, міжосьової відстані й розмаху початковий радіус має бути від {least} мм до {most} мм.',
  ),
  wideSwing: template(
    'The follower swings {swing}°, but must swing less than 180°. The lifts of an oscillating follower are in degrees.',
    'Розмах коромисла {swing}°, а має бути менший за 180°. Хід коромисла задають у градусах.',
  ),
  noRockerCam: template(
    'No cam keeps this follower’s pressure angle within {limit}°. Raise the limit, reduce the swing, or lengthen the rise and the return.',
    'Жоден кулачок не втримає кут тиску цього коромисла в межах {limit}°. Збільште межу, зменште розмах або подовжте віддалення та зближення.',
  ),
  wrongDistance: template(
    'At this centre distance no cam keeps the pressure angle within {limit}°. The smallest cam has a centre distance of {distance} mm; omit the distance to use it.',
    'За цієї міжосьової відстані жоден кулачок не втримає кут тиску в межах {limit}°. Найменший кулачок має {distance} мм; не задавайте відстані, щоб узяти його.',
  ),
  alwaysConvex: template(
    'This cam is convex at any size, so curvature does not set a minimum size. Specify "baseRadius", or a "minCurvatureRadius" above {least} mm.',
    'Цей кулачок опуклий за будь-якого розміру, тож кривина не визначає найменшого. Задайте "baseRadius" або "minCurvatureRadius" понад {least} мм.',
  ),
  beyondNumbers: text(
    'The values are too large or too small to calculate with. Check their units.',
    'Числа завеликі або замалі для розрахунку. Перевірте їхні одиниці.',
  ),
  largeRoller: template(
    'The roller radius must be smaller than the prime radius, {radius} mm.',
    'Радіус ролика має бути менший за початковий радіус, {radius} мм.',
  ),
};

export const liftTableFaults = {
  columns: { lift: text('lift', 'переміщення'), velocity: text('velocity', 'аналога швидкості') },
  oneDerivative: text(
    'Specify both "velocity" and "acceleration", or neither.',
    'Задайте обидва стовпці, "velocity" і "acceleration", або жодного.',
  ),
  twice: template(
    'The angle {angle}° is given twice. Remove one of the rows; only a table with velocities and accelerations may repeat an angle.',
    'Кут {angle}° задано двічі. Приберіть один рядок: повторити кут можна лише в таблиці з аналогами швидкості та прискорення.',
  ),
  thrice: template(
    'The angle {angle}° is given more than twice. Keep one row for each side of the jump in acceleration.',
    'Кут {angle}° задано більше ніж двічі. Залиште по одному рядку з кожного боку стрибка прискорення.',
  ),
  jump: template(
    'The two rows at {angle}° must have the same {what}. Only the acceleration may jump.',
    'Два рядки з кутом {angle}° повинні мати однакове значення {what}. Стрибок може мати лише прискорення.',
  ),
  open: template(
    'The rows at {first}° and {second}° are the same point of the cam, so they must have the same {what}. Correct the last row, or remove it.',
    'Рядки з кутами {first}° і {second}° описують ту саму точку кулачка, тож повинні мати однакове значення {what}. Виправте або приберіть останній рядок.',
  ),
  long: template(
    'The table runs from {from}° to {to}°, which is more than one revolution. End it at {end}°.',
    'Таблиця охоплює кути від {from}° до {to}°, тобто понад один оберт. Закінчіть її на {end}°.',
  ),
  short: template(
    'The table runs from {from}° to {to}°, but must cover one revolution. Add rows up to {end}°, including those of any dwell.',
    'Таблиця охоплює кути від {from}° до {to}°, а має охопити весь оберт. Додайте рядки до {end}°, зокрема й для вистою.',
  ),
  level: text(
    'The follower never moves, because every row has the same lift.',
    'Штовхач не рухається, бо переміщення в усіх рядках однакове.',
  ),
};

/** A noisy table may undercut at hundreds of places. */
const MOST_STRETCHES = 6;
const andMore = template('{list} and {count} more', '{list} і ще {count}');
const stretch = template('{from}°–{to}°', '{from}°–{to}°');
const tenths = (angle: number): number => Math.round(angle * 10) / 10;

export function stretchesText(stretches: readonly { from: number; to: number }[]): Text {
  const listed = stretches.slice(0, MOST_STRETCHES);
  const list = joined(listed.map(({ from, to }) => stretch({ from: tenths(from), to: tenths(to) })));
  return stretches.length > listed.length ? andMore({ list, count: stretches.length - listed.length }) : list;
}

export const camWarnings = {
  about: template('Cam {name}: {text}', 'Кулачок {name}: {text}'),
  pressureAngle: template(
    'The pressure angle reaches {angle}°, which exceeds the limit of {limit}°. Enlarge the cam, or omit its radius to find the minimum size.',
    'Кут тиску сягає {angle}°, а межа — {limit}°. Збільште кулачок або не задавайте радіуса, щоб знайти найменший.',
  ),
  rollerUndercut: template(
    'The roller undercuts the cam at {stretches}. Make its radius {advised} mm or less, or enlarge the cam.',
    'Ролик підрізає профіль на {stretches}. Візьміть його радіус не більшим за {advised} мм або збільште кулачок.',
  ),
  largeRoller: template(
    'The roller radius exceeds the recommended {advised} mm, which is the smaller of 0.4 times the prime radius and 0.8 times the minimum radius of curvature.',
    'Радіус ролика більший за рекомендовані {advised} мм: 0,4 початкового радіуса і 0,8 найменшого радіуса кривини.',
  ),
  flatUndercut: template(
    'The follower’s face undercuts the cam at {stretches}. Make the base radius {least} mm or more.',
    'Тарілка підрізає профіль на {stretches}. Візьміть мінімальний радіус робочого профілю не меншим за {least} мм.',
  ),
  sharp: template(
    'The minimum radius of curvature is {radius} mm, which is below the limit. Make the base radius {least} mm or more.',
    'Найменший радіус кривини {radius} мм менший за межу. Візьміть мінімальний радіус робочого профілю не меншим за {least} мм.',
  ),
  noisyTable: template(
    'The table’s acceleration zigzags between rows by about {percent}% of its peak, which usually comes from rounded or measured lifts. The curvature and the forces are unreliable. Give the lifts more digits, or use fewer rows.',
    'Прискорення за таблицею коливається між рядками приблизно на {percent}% найбільшого значення; зазвичай причина — округлені чи виміряні переміщення. Кривина й сили ненадійні. Задайте переміщення точніше або візьміть менше рядків.',
  ),
  liftOff: template(
    'The follower loses contact with the cam above {speed} rpm. Increase the spring preload or rate, or omit one of them to have it calculated.',
    'Штовхач відривається від кулачка за швидкості понад {speed} об/хв. Збільште попередній натяг чи жорсткість пружини або не задавайте одного з них.',
  ),
  weakSpring: template(
    'The spring’s safety factor against lift-off is {margin}, which is below the required {wanted}. Increase its preload or rate.',
    'Пружина втримує штовхач із запасом {margin}, а потрібно {wanted}. Збільште її попередній натяг або жорсткість.',
  ),
};

export const camCures = {
  size: text('Size the cam for the limit', 'Визначити розмір за межею'),
  roller: text('Use the recommended roller', 'Узяти рекомендований ролик'),
  baseRadius: template('Use a base radius of {radius} mm', 'Узяти мінімальний радіус {radius} мм'),
  spring: text('Size the spring automatically', 'Розрахувати пружину автоматично'),
};
