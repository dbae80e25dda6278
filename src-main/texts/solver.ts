import { template, text } from '../../shared/basics/i18n/text.ts';

export const diagnosisTexts = {
  noLinks: text('The linkage has no moving links.', 'У механізмі немає рухомих ланок.'),
  swamped: text(
    'The dimensions differ too much for the motion to be solved. Check for a mistyped length or coordinate.',
    'Розміри надто різняться, щоб простежити рух. Пошукайте помилку в довжині або координаті.',
  ),
  noDriver: text(
    'There is no driver: add one on a pin, on a slider or between two points.',
    'Немає привода: додайте його в шарнірі, на повзуні або між двома точками.',
  ),
  wrongMobility: template(
    'The number of degrees of freedom is {mobility} ({sum}), but must be 1 for a single driver.',
    'Ступінь рухомості дорівнює {mobility} (W = {sum}), а має бути 1 для одного привода.',
  ),
  falseMobility: template(
    'The formula gives one degree of freedom ({sum}), but one part of the linkage is over-constrained and another is under-constrained.',
    'За формулою ступінь рухомості дорівнює 1 (W = {sum}), але одна частина механізму нерухома, а інша має зайву свободу.',
  ),
  loose: template(
    'These links are under-constrained and need another joint or driver: {links}.',
    'Ланки із зайвою свободою, яким бракує кінематичної пари або привода: {links}.',
  ),
  locked: template(
    'These links are over-constrained and have one joint too many: {links}.',
    'Ланки з надлишковими зв’язками: {links}.',
  ),
  sliderLoop: template(
    'The sliders of {links} close a loop, which fixes their angle twice and leaves them free to slide.',
    'Поступальні пари ланок {links} утворюють замкнений контур: кут задано двічі, а ковзання лишається вільним.',
  ),
  unjoinedPoint: template(
    'The point {point} is on both {first} and {second}, but no pin joins them there. Add the pin, or rename one point.',
    'Точка {point} є і на ланці {first}, і на ланці {second}, але шарнір їх там не з’єднує. Додайте шарнір або перейменуйте одну з точок.',
  ),
  groupTooLarge: template(
    'The links {links} form one group of {count}; the limit is {limit}.',
    'Ланки {links} утворюють одну групу; їх {count}, а межа — {limit}.',
  ),
  zeroArm: template(
    'The pins {first} and {second} of the link {link} coincide, so its angle is undetermined.',
    'Шарніри {first} і {second} ланки {link} збігаються, тому ніщо не задає її кута.',
  ),
  parallelGuides: template(
    'The guides {first} and {second} are parallel, so the link {link} is free to slide.',
    'Напрямні {first} і {second} паралельні, тому ланка {link} вільно ковзає.',
  ),
};

export const problemTexts = {
  noStart: template(
    'The links {links} cannot be assembled at the starting angle {start}°: their dimensions do not let them meet. {advice}',
    'Ланки {links} неможливо скласти за початкового кута {start}°: за таких розмірів вони не з’єднуються. {advice}',
  ),
  tryStart: template('Change a dimension, or start at {angle}°.', 'Змініть розмір або почніть з {angle}°.'),
  changeSize: text('Change a dimension.', 'Змініть один із розмірів.'),
  deadZone: template(
    'The driver cannot reach the angles from {from}° to {to}°: the links {links} cannot be assembled on the way. {reach}',
    'Вхідна ланка не досягає кутів від {from}° до {to}°: на цьому шляху ланки {links} неможливо скласти. {reach}',
  ),
  reach: template(
    'The driver can turn only between {first}° and {last}°.',
    'Вхідна ланка може рухатися лише між {first}° і {last}°.',
  ),
  reachEnd: template('The driver can turn only as far as {last}°.', 'Вхідна ланка може повернутися лише до {last}°.'),
  jammed: template(
    'Friction jams the links {links} from {from}° to {to}°: no driving torque can move them there.',
    'Тертя заклинює ланки {links} від {from}° до {to}°: жоден рушійний момент не зрушить їх там.',
  ),
  changePoint: template(
    'The links {links} pass a change point at {angle}°, where two assembly modes meet; the reactions there may be unbounded.',
    'Ланки {links} проходять особливе положення за кута {angle}°, де збігаються два варіанти складання; реакції там можуть бути необмеженими.',
  ),
  pressureAngle: template(
    'The pressure angle at {joint} exceeds {limit}° from {from}° to {to}°.',
    'Кут тиску в парі {joint} перевищує {limit}° від {from}° до {to}°.',
  ),
  transmissionAngle: template(
    'The transmission angle at {joint} is below {limit}° from {from}° to {to}°.',
    'Кут передачі в парі {joint} менший за {limit}° від {from}° до {to}°.',
  ),
};

export const cycleWarnings = {
  notClosed: template(
    'The cycle does not close: after {cycle}° these links have not returned to their initial positions: {links}. The stroke, peaks and means cover only part of the motion. {advice}',
    'Цикл не замикається: після {cycle}° ці ланки не повертаються в початковий стан: {links}. Хід, найбільші та середні значення охоплюють лише частину руху. {advice}',
  ),
  closesAfter: template('The motion repeats after {closing}°.', 'Замикається цикл {closing}°.'),
  neverCloses: text(
    'The motion does not repeat within the longest cycle that can be analysed. Check the gear ratios, the torsion springs and the lengths.',
    'Жоден цикл, який можна розрахувати, не замикається; перевірте передатні відношення, пружини кручення та довжини ланок.',
  ),
  dyadNearSingular: template(
    'The links {links} come close to a singular position: the transmission angle at {joint} falls to {margin}° with the driver at {angle}°. The forces there are very sensitive to length errors and joint clearances. Change a length to move away from it.',
    'Ланки {links} наближаються до особливого положення: кут передачі в парі {joint} зменшується до {margin}° за кута повороту кривошипа {angle}°. Сили там дуже чутливі до похибок довжин і до зазорів. Змініть одну з довжин, щоб віддалитися від нього.',
  ),
  groupNearSingular: template(
    'The links {links} come close to a singular position: their equivalent transmission angle falls to {margin}° with the driver at {angle}°. The forces there are very sensitive to length errors and joint clearances. Change a length to move away from it.',
    'Ланки {links} наближаються до особливого положення: їхній еквівалентний кут передачі зменшується до {margin}° за кута повороту кривошипа {angle}°. Сили там дуже чутливі до похибок довжин і до зазорів. Змініть одну з довжин, щоб віддалитися від нього.',
  ),
};

export const cureTexts = {
  lengthenCycle: template('Set the cycle to {cycle}°', 'Задати цикл {cycle}°'),
  limitToReach: template('Analyse from {from}° to {to}°', 'Розрахувати від {from}° до {to}°'),
};

export const requestTexts = {
  badSteps: template(
    'The number of steps must be a whole number from 1 to {limit}.',
    'Кількість кроків має бути цілим числом від 1 до {limit}.',
  ),
  badTravel: template(
    'Each value of driver travel must lie within the cycle, from 0° to {cycle}°.',
    'Кожен поворот має лежати в межах циклу, від 0° до {cycle}°.',
  ),
  tooManyValues: template(
    'The results would contain {count} values; the limit is {limit}. Use fewer steps.',
    'Результати містили б {count} значень, а межа — {limit}. Зменште кількість кроків.',
  ),
  noSeries: template('There is no series {name}.{hint}', 'Немає ряду {name}.{hint}'),
  oneAssembly: template(
    'The links {links} have no other assembly mode here.',
    'Ланки {links} не мають тут іншого варіанта складання.',
  ),
  noGroup: text('There is no such group.', 'Такої групи немає.'),
};
