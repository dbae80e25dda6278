import { template, text } from '../../shared/basics/i18n/text.ts';

export const underlayTexts = {
  underlay: text('Underlay', 'Підкладка'),
  addTip: text(
    'Add a picture or a DXF drawing to trace over, or drop the file here',
    'Додати зображення або креслення DXF для обведення; файл також можна перетягнути сюди',
  ),
  add: text('Add a picture or a DXF…', 'Додати зображення або DXF…'),
  hint: text(
    'An underlay is a PNG, JPEG or SVG picture, or a DXF drawing, to trace the mechanism over.',
    'Підкладка — це зображення PNG, JPEG чи SVG або креслення DXF, по якому обводять механізм.',
  ),
  fileKind: text('Pictures and DXF drawings', 'Зображення та креслення DXF'),
  reading: template('Reading {name}…', 'Читання {name}…'),
  notAdded: template('{name} could not be added as an underlay', 'Не вдалося додати {name} як підкладку'),
  added: template('{name} was added as an underlay', '{name} додано як підкладку'),
  badPicture: text('The picture is damaged, and cannot be shown.', 'Зображення пошкоджено, і показати його неможливо.'),
  hugePicture: template(
    'The picture has more than {limit} million pixels. Crop it or reduce it first.',
    'Зображення має понад {limit} млн пікселів. Спершу обріжте або зменште його.',
  ),
  damaged: text(
    'The underlay’s data is damaged. Remove it, and add the file again.',
    'Дані підкладки пошкоджено. Вилучіть її та додайте файл ще раз.',
  ),
  projectFull: template(
    'The project would be longer than {limit} characters, and could not be opened again. Remove an underlay or a long table first.',
    'Проєкт перевищив би {limit} символів, і його не можна було б відкрити. Спершу вилучіть підкладку або довгу таблицю.',
  ),
  noneShown: text('There is no such underlay on the drawing.', 'Такої підкладки на кресленні немає.'),
  badDistance: text(
    'Choose two different points, with a distance greater than zero.',
    'Виберіть дві різні точки; відстань між ними має бути більшою за нуль.',
  ),
  shown: text('Show', 'Показувати'),
  opacity: text('Opacity', 'Непрозорість'),
  remove: text('Remove', 'Вилучити'),
  distance: text('True distance', 'Справжня відстань'),
  hasOutline: text('An outline is attached', 'Контур прикріплено'),
  removeOutline: text('Remove the outline', 'Вилучити контур'),
};

export const underlayToolTexts = {
  scale: text('Scale by two points', 'Масштаб за двома точками'),
  move: text('Move', 'Перемістити'),
  align: text('Align by two points', 'Сумістити за двома точками'),
  attach: text('Attach an outline to a link', 'Прикріпити контур до ланки'),
  scaleFirst: text(
    'To set the scale, click the first of two points whose distance you know',
    'Щоб задати масштаб, клацніть першу з двох точок, відстань між якими відома',
  ),
  scaleSecond: text('Click the second point', 'Клацніть другу точку'),
  scaleDistance: text(
    'Type the true distance between the points, and press Enter',
    'Введіть справжню відстань між точками й натисніть Enter',
  ),
  from: text('Click a point of the underlay', 'Клацніть точку підкладки'),
  to: text('Click where it should go, or type its x and y', 'Клацніть її нове місце або введіть x та y'),
  secondFrom: text('Click a second point of the underlay', 'Клацніть другу точку підкладки'),
  secondTo: text('Click the place towards which it should turn', 'Клацніть місце, до якого її треба повернути'),
  outline: text('Click the outer edge of the part', 'Клацніть зовнішній контур деталі'),
  link: text('Click the link that should carry it', 'Клацніть ланку, до якої його прикріпити'),
};

/** Labels for the keys of a project file. */
export const underlayFields = {
  underlays: text('Underlays', 'Підкладки'),
  outline: text('Outline', 'Контур'),
  'underlays.scale': text('Scale', 'Масштаб'),
  'underlays.opacity': underlayTexts.opacity,
  'underlays.hidden': text('Hidden', 'Приховано'),
  'underlays.size': text('Size', 'Розмір'),
  'underlays.picture': text('Picture', 'Зображення'),
  'underlays.lines': text('Lines', 'Лінії'),
};
