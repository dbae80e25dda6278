import { template, text } from '../../shared/basics/i18n/text.ts';

export const dxfFaults = {
  binary: text(
    'This is a binary DXF file, which cannot be read. Save the drawing as an ASCII DXF file.',
    'Це двійковий файл DXF, прочитати який неможливо. Збережіть креслення як текстовий (ASCII) файл DXF.',
  ),
  tooLarge: template(
    'The file is larger than {megabytes} MB. Save only the part that you need.',
    'Файл більший за {megabytes} МБ. Збережіть лише потрібну частину.',
  ),
  badCode: template(
    'A DXF group code was expected here, but {found} was found.',
    'Тут очікувався груповий код DXF, а знайдено {found}.',
  ),
  badNumber: template(
    'The group code {code} needs a number, but {found} was found.',
    'Груповий код {code} потребує числа, а знайдено {found}.',
  ),
  truncated: text(
    'The DXF file ends in the middle of a section, so it has probably been cut short.',
    'Файл DXF закінчується посеред розділу; імовірно, його обрізано.',
  ),
  damaged: text(
    'The structure of the DXF file is damaged. Save it again from the CAD program.',
    'Структуру файлу DXF пошкоджено. Збережіть його із САПР ще раз.',
  ),
  cyclicBlock: template('The block {name} contains itself.', 'Блок {name} містить сам себе.'),
  deepBlocks: template(
    'The blocks are nested more than {limit} levels deep.',
    'Глибина вкладення блоків перевищує {limit}.',
  ),
  tooDetailed: template(
    'The drawing has more than {limit} vertices or block inserts. Save only the part that you need.',
    'Креслення має понад {limit} вершин або вставок блоків. Збережіть лише потрібну частину.',
  ),
  tooFar: text(
    'The drawing has coordinates beyond 1000 km. Check its units and the scales of its blocks.',
    'Креслення має координати понад 1000 км. Перевірте його одиниці й масштаби блоків.',
  ),
  empty: text(
    'The drawing has no visible lines, arcs or curves in its model space.',
    'У просторі моделі цього креслення немає видимих відрізків, дуг чи кривих.',
  ),
};

export const dxfNotes = {
  noUnits: text(
    'The file does not state its units, so they are taken as millimetres. Scale it by two points if that is wrong.',
    'У файлі не вказано одиниць, тому прийнято міліметри. Якщо це не так, задайте масштаб за двома точками.',
  ),
  units: template(
    'The file states that its unit is {size} mm. Scale it by two points if that is wrong.',
    'У файлі вказано, що його одиниця дорівнює {size} мм. Якщо це не так, задайте масштаб за двома точками.',
  ),
  unsupported: template('These entities were left out: {entities}.', 'Пропущено такі об’єкти: {entities}.'),
  hidden: template(
    'Entities that are invisible, or on frozen or switched-off layers, were left out: {count}.',
    'Пропущено невидимі об’єкти та об’єкти на заморожених чи вимкнених шарах: {count}.',
  ),
  paperSpace: template(
    'Entities in paper space were left out: {count}.',
    'Пропущено об’єкти простору аркуша: {count}.',
  ),
  tilted: template(
    'Entities that are not parallel to the XY plane were left out: {count}.',
    'Пропущено об’єкти, не паралельні площині XY: {count}.',
  ),
  invalid: template(
    'Entities with incomplete or impossible geometry were left out: {count}.',
    'Пропущено об’єкти з неповною або неможливою геометрією: {count}.',
  ),
  missingBlock: template(
    'Inserts of external or missing blocks were left out: {count}.',
    'Пропущено вставки зовнішніх або невизначених блоків: {count}.',
  ),
  fitPoints: template(
    'Splines that give only their fit points may differ slightly between those points: {count}.',
    'Сплайни, задані лише визначальними точками, можуть трохи відрізнятися між цими точками: {count}.',
  ),
};

export const svgFaults = {
  entities: text(
    'The SVG file declares XML entities, which are not accepted. Save it as a plain SVG or as a PNG.',
    'Файл SVG оголошує сутності XML, які не приймаються. Збережіть його як звичайний SVG або як PNG.',
  ),
  damaged: template('The SVG file cannot be read: {reason}.', 'Не вдається прочитати файл SVG: {reason}.'),
  notDrawn: text(
    'The SVG file cannot be drawn. Save the picture as a PNG.',
    'Не вдається відтворити файл SVG. Збережіть зображення як PNG.',
  ),
  noSize: text(
    'The SVG file has neither a viewBox nor a width and a height. Save the picture as a PNG.',
    'Файл SVG не має ні viewBox, ні ширини й висоти. Збережіть зображення як PNG.',
  ),
};
