import { template, text } from '../../shared/basics/i18n/text.ts';

/** Why an edit was refused. */
export const editTexts = {
  nameTaken: template('The name {name} is already in use.', 'Назву {name} вже використано.'),
  frameStays: text('The frame cannot be renamed or deleted.', 'Стояк не можна перейменувати чи видалити.'),
  alreadyFixed: template('Point {point} is already on the frame.', 'Точка {point} вже належить стояку.'),
  samePlace: text('Pick points that are apart from each other.', 'Виберіть точки, що не збігаються.'),
  sameLink: text('A pin joins two different links.', 'Шарнір з’єднує дві різні ланки.'),
  ownGuide: template(
    'Point {point} is on that link already, so it cannot slide along it.',
    'Точка {point} вже належить цій ланці, тож не може ковзати вздовж неї.',
  ),
  notDrivable: template(
    'Link {link} is not pinned to a support, so it cannot be the driver.',
    'Ланка {link} не з’єднана шарніром з опорою, тож не може бути ведучою.',
  ),
  meshNeedsCranks: text(
    'A gear mesh needs two links that turn on supports.',
    'Для зубчастої пари потрібні дві ланки, що обертаються на опорах.',
  ),
  needsMovingLink: text('Pick a moving link, or a point on one.', 'Виберіть рухому ланку або точку на ній.'),
  needsLength: text('Every size must be greater than zero.', 'Кожен розмір має бути більшим за нуль.'),
  noTriangle: text('These three lengths make no triangle.', 'Ці три довжини не утворюють трикутника.'),
  cannotClose: text(
    'The group cannot be put together here. Change its lengths, or where it attaches.',
    'Тут групу неможливо скласти. Змініть її довжини або місця приєднання.',
  ),
};
