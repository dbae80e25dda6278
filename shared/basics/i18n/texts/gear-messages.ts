import { template, text } from '../text.ts';

export const gearFaults = {
  shiftAndDistance: text(
    'The centre distance settles the shifts. Remove "shift" or "centreDistance"; "pinionShift" fixes the first shift alone.',
    'Міжосьова відстань визначає зміщення. Приберіть "shift" або "centreDistance"; "pinionShift" задає лише перше зміщення.',
  ),
  pinionShiftAlone: text(
    '"pinionShift" goes with "centreDistance". Without it, give both shifts in "shift".',
    '"pinionShift" задають разом із "centreDistance". Без неї задайте обидва зміщення в "shift".',
  ),
  smallRing: template(
    'A ring of {ring} teeth cannot hold a wheel of {inner}. Give the ring more teeth than that wheel, best 10 more at least.',
    'Колесо з внутрішніми зубцями (z = {ring}) не вмістить колеса з z = {inner}. Дайте йому більше зубців, найкраще щонайменше на 10.',
  ),
  ringModuleAlone: text(
    'A simple planet meshes with the sun and the ring in one module. Remove "ringModule", or give four tooth counts.',
    'Одновінцевий сателіт має один модуль в обох зачепленнях. Приберіть "ringModule" або задайте чотири числа зубців.',
  ),
  heldInput: text(
    'The held member cannot be the input. Choose one of the other two.',
    'Нерухома ланка не може бути вхідною. Виберіть одну з двох інших.',
  ),
  noStage: template(
    'There is no pair or planetary stage {name}.{hint}',
    'Немає зубчастої пари чи планетарного ступеня {name}.{hint}',
  ),
  noGear: template('There is no gear {name}.{hint}', 'Немає зубчастої передачі {name}.{hint}'),
  shortDistance: template(
    'These teeth cannot mesh so close. Make the centre distance more than {least} mm (it is {standard} mm without shifts), or change the teeth or the module.',
    'Ці колеса не зачепляться так близько. Задайте міжосьову відстань понад {least} мм (без зміщень вона {standard} мм) або змініть числа зубців чи модуль.',
  ),
  lowSum: template(
    'The teeth are too thin to mesh without play. Make the sum of the shifts more than {least}.',
    'Зубці затонкі для зачеплення без зазору. Зробіть суму зміщень більшою за {least}.',
  ),
  lowDifference: template(
    'The teeth cannot mesh. Make the ring’s shift less the pinion’s more than {least}.',
    'Зубці не зачепляться. Різниця зміщень колеса й шестірні має бути більшою за {least}.',
  ),
  noFlank: template(
    'The wheel of {teeth} teeth has no working flank with a shift of {shift}. Bring the shifts nearer zero (with a given centre distance, bring it nearer {standard} mm), or add teeth.',
    'Колесо з z = {teeth} за зміщення {shift} не має робочого профілю. Наблизьте зміщення до нуля (задану міжосьову відстань — до {standard} мм) або додайте зубців.',
  ),
};

export const gearWarnings = {
  about: template('Gears {name}: {text}', 'Передача {name}: {text}'),
  undercut: template(
    'The wheel of {teeth} teeth is undercut. Shift it by at least {shift}, or add teeth.',
    'Зубці колеса з z = {teeth} підрізано. Задайте йому зміщення щонайменше {shift} або додайте зубців.',
  ),
  unshiftedUndercut: template(
    'The wheel of {teeth} teeth is undercut. Give it at least {least} teeth.',
    'Зубці колеса з z = {teeth} підрізано. Задайте йому щонайменше z = {least}.',
  ),
  poorMesh: template(
    'The wheels of {first} and {second} teeth do not mesh cleanly without shifts. Add teeth to the smaller.',
    'Колеса з z = {first} і z = {second} без зміщень зачіпляються погано. Додайте зубців меншому.',
  ),
  pointed: template(
    'The wheel of {teeth} teeth has pointed tips: {thickness} of a module thick, against {least}. Lower its shift, or add teeth.',
    'Зубці колеса з z = {teeth} загострені: товщина на вершині {thickness} модуля, а потрібно {least}. Зменште його зміщення або додайте зубців.',
  ),
  interference: template(
    'Interference: the other wheel’s tips reach below the involute of the wheel of {teeth} teeth. Change the shifts to a point in the allowed region, or add teeth to it.',
    'Інтерференція: вершини іншого колеса заходять нижче евольвенти колеса з z = {teeth}. Виберіть зміщення в допустимій області або додайте йому зубців.',
  ),
  tipInterference: text(
    'Interference: the tips of the ring and of the wheel inside it collide as they leave the mesh. Widen the difference between their tooth counts.',
    'Інтерференція: у внутрішньому зачепленні вершини зубців стикаються на виході з нього. Збільште різницю чисел зубців.',
  ),
  contactRatio: template(
    'The contact ratio is {ratio}, under {least}. Lower the shifts, or add teeth.',
    'Коефіцієнт перекриття {ratio} менший за {least}. Зменште зміщення або додайте зубців.',
  ),
  coaxial: template(
    'The sun and the ring are not coaxial: their centre distances are {sun} mm and {ring} mm. {advice}',
    'Умову співвісності не виконано: міжосьові відстані дорівнюють {sun} мм і {ring} мм. {advice}',
  ),
  ringTeeth: template('Give the ring {teeth} teeth.', 'Задайте коронному колесу z = {teeth}.'),
  ringModule: template('Make the ring’s module {module} mm.', 'Задайте коронному колесу модуль {module} мм.'),
  neighbour: template(
    'Neighbouring planets collide: their axes are {gap} mm apart and their tips {diameter} mm across. Use at most {planets}, or a larger sun.',
    'Умову сусідства не виконано: між осями сателітів {gap} мм, а діаметр їхніх вершин {diameter} мм. Візьміть сателітів не більше ніж {planets} або збільште сонячне колесо.',
  ),
  assembly: template(
    'The planets cannot be fitted at equal spacing: {sum} does not divide by {divisor}. Change the teeth, or take a number of planets that fits: {counts}.',
    'Умову складання не виконано: {sum} не ділиться на {divisor}. Змініть числа зубців або візьміть придатну кількість сателітів: {counts}.',
  ),
};

export const gearCures = {
  shift: text('Shift to avoid the undercut', 'Змістити, щоб усунути підрізання'),
  relieveRing: text('Relieve the ring’s tips', 'Зрізати вершини внутрішніх зубців'),
  ringTeeth: template('Give the ring {teeth} teeth', 'Задати коронному колесу z = {teeth}'),
  planets: template('Set the number of planets to {planets}', 'Задати кількість сателітів: {planets}'),
};
