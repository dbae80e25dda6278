import { template, text } from '../../shared/basics/i18n/text.ts';
import { gearFaults } from '../../shared/basics/i18n/texts/gear-messages.ts';

export const partCommandTexts = {
  cam: text('print a project’s cams, or save their profiles', 'вивести кулачки проєкту або зберегти їхні профілі'),
  gear: text('print a project’s gears, or save their teeth', 'вивести передачі проєкту або зберегти профілі зубців'),
  teeth: text('search tooth counts for a planetary stage', 'дібрати числа зубців планетарного ступеня'),
  id: text('this one alone; all if absent', 'лише цей елемент; типово всі'),
  out: text(
    'save the outlines (.dxf) or their points (.csv), in millimetres',
    'зберегти контури (.dxf) або їхні точки (.csv) у міліметрах',
  ),
  ratio: text(
    'the wanted ratio of the input’s speed to the output’s',
    'потрібне відношення швидкості входу до швидкості виходу',
  ),
  planets: text('how many planets', 'кількість сателітів'),
  stepped: text('planets with two steps', 'двовінцеві сателіти'),
  held: text('the member at rest', 'нерухома ланка'),
  input: text('the member that drives', 'вхідна ланка'),
  module: text('the module, for the diameter: 0.002 or "2 mm"', 'модуль, для діаметра: 0.002 або "2 мм"'),
  tolerance: text(
    'the error, in percent, within which size decides',
    'похибка у відсотках, у межах якої вирішує розмір',
  ),
  minTeeth: text('the fewest teeth on a wheel', 'найменше число зубців колеса'),
  maxTeeth: text('the most teeth on a wheel', 'найбільше число зубців колеса'),
};

export const partFaults = {
  none: {
    cam: text('The project has no cams.', 'У проєкті немає кулачків.'),
    gear: text('The project has no gears.', 'У проєкті немає зубчастих передач.'),
  },
  missing: {
    cam: template('There is no cam {name}.{hint}', 'Немає кулачка {name}.{hint}'),
    gear: gearFaults.noGear,
  },
};
