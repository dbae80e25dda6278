import { template, text } from '../../shared/basics/i18n/text.ts';

export const importFaults = {
  tooLong: template('The file has more than {limit} characters.', 'Файл має понад {limit} символів.'),
  tooDeep: text('The file’s elements are nested too deeply.', 'Елементи файлу вкладено надто глибоко.'),
  tooManyParts: template(
    'The file has more than {limit} points, links, joints or other parts of one kind.',
    'Файл має понад {limit} точок, ланок, пар або інших елементів одного виду.',
  ),
  tooManyLinks: template('The mechanism has more than {limit} links.', 'Механізм має понад {limit} ланок.'),
  noLinks: text('The file contains no moving links.', 'У файлі немає рухомих ланок.'),
  badNumber: template(
    'In {place}, {found} is not a number, or is too large.',
    '{place}: {found} не є числом або є завеликим числом.',
  ),
};

export const importNotes = {
  source: template('Imported from {program}.', 'Імпортовано з {program}.'),
  merged: template(
    'Links that share two points with another link or with the frame were merged into it ({count}).',
    'Ланки, що мають дві спільні точки з іншою ланкою або зі стояком, об’єднано з ними ({count}).',
  ),
  idle: template(
    'Links that have only one point and drive nothing were left out ({count}).',
    'Ланки, що мають лише одну точку й нічого не рухають, пропущено ({count}).',
  ),
  idleForce: template(
    'The force "{name}" does not act on a moving link, and was left out.',
    'Силу «{name}» прикладено не до рухомої ланки, тому її пропущено.',
  ),
  idleGuides: template(
    'Sliders that carry no link or cannot move in their slots were left out ({count}).',
    'Повзуни, що не несуть жодної ланки або не можуть рухатися в пазу, пропущено ({count}).',
  ),
  idleInputs: template(
    'Drivers that have no link to move were left out ({count}).',
    'Приводи, що не рухають жодної ланки, пропущено ({count}).',
  ),
  noCarrier: template(
    'The gearing between "{first}" and "{second}" was left out, because no third link holds both centres.',
    'Передачу між «{first}» і «{second}» пропущено, бо немає третьої ланки, яка несе обидві осі.',
  ),
  assumedInput: template(
    'No driver is given, so the link "{link}" is driven at {rpm} rpm counter-clockwise.',
    'Вхідну ланку не задано, тому нею прийнято «{link}»: {rpm} об/хв проти годинникової стрілки.',
  ),
  rocks: template(
    'The driver "{driver}" cannot turn fully, so it rocks smoothly between {from}° and {to}°, with the given speed as its peak.',
    'Привід «{driver}» не може зробити повний оберт, тому він плавно гойдається між {from}° і {to}°, а задана швидкість є найбільшою.',
  ),
  reciprocates: template(
    'The driver "{driver}" has no stroke in the file, so it moves smoothly between {from} mm and {to} mm, with the given speed as its peak.',
    'Хід привода «{driver}» у файлі не задано, тому він плавно рухається між {from} мм і {to} мм, а задана швидкість є найбільшою.',
  ),
  noCommonCycle: text(
    'The drivers have no short common cycle, so only one cycle of the slowest is analysed. Increase the duration to see the rest of the motion.',
    'Приводи не мають короткого спільного циклу, тому розраховано лише один цикл найповільнішого. Щоб побачити решту руху, збільште тривалість.',
  ),
  doesNotRun: template(
    'The mechanism does not run as it stands. {reason}',
    'У такому вигляді механізм не працює. {reason}',
  ),
};

export const linkage2Texts = {
  entities: text(
    'The file declares a document type or XML entities. Linkage does not write those, and Linkwright does not read them.',
    'Файл оголошує тип документа або сутності XML. Linkage їх не записує, а Linkwright не читає.',
  ),
  badXml: template('The XML is damaged: {reason}.', 'XML пошкоджено: {reason}.'),
  wrongRoot: text('The root element must be <linkage2>.', 'Кореневим елементом має бути <linkage2>.'),
  missing: template('<{element}> lacks the attribute "{key}".', 'В елементі <{element}> немає атрибута «{key}».'),
  repeatedConnector: template('Two connectors have the id {id}.', 'Дві точки (connector) мають номер {id}.'),
  noConnector: template('No connector has the id {id}.', 'Немає точки (connector) з номером {id}.'),
  badLimits: text(
    'A sliding connector needs two separate limits that are both anchors or lie on one link.',
    'Ковзна точка потребує двох різних меж, що обидві є опорами або лежать на одній ланці.',
  ),
  badRatio: text(
    'A ratio needs two gears with positive sizes.',
    'Передача потребує двох коліс із додатними розмірами.',
  ),
  badActuator: template(
    'The actuator {id} needs two separate ends.',
    'Лінійний привід {id} повинен мати два різні кінці.',
  ),
  units: text(
    'Lengths were converted from Linkage’s unit of 1/96 inch, with the y axis pointing up.',
    'Довжини перераховано з одиниці Linkage (1/96 дюйма); вісь y напрямлено вгору.',
  ),
  noMasses: text(
    'Linkage stores no masses or loads, so all the forces are zero until you add some.',
    'Linkage не зберігає мас і навантажень, тому всі сили дорівнюють нулю, доки ви їх не задасте.',
  ),
  drawingLayer: text(
    'The drawing layer, with its notes and measurements, was left out.',
    'Шар креслення з написами й розмірами пропущено.',
  ),
  background: text('The background picture was left out.', 'Фонове зображення пропущено.'),
  fastenedToPoint: text(
    'A fastening to a moving connector was left out.',
    'Закріплення на рухомій точці (connector) пропущено.',
  ),
  manual: text(
    'Inputs that are moved by hand in Linkage run at their stored speeds.',
    'Приводи, якими в Linkage керують вручну, рухаються зі збереженими у файлі швидкостями.',
  ),
  gears: text(
    'Gears are taken as external, with a pressure angle of 20°.',
    'Зачеплення прийнято зовнішніми, з кутом зачеплення 20°.',
  ),
  pulleys: text(
    'A chain has only a ratio, so the radii of its sprockets were assumed.',
    'Для ланцюгової передачі задано лише передатне відношення, тому радіуси зірочок прийнято довільно.',
  ),
};

export const pyslvsTexts = {
  badYaml: template('The YAML is damaged: {reason}.', 'YAML пошкоджено: {reason}.'),
  noMechanism: text(
    'The key "mechanism" must hold an expression M[…]. If the file is older than Pyslvs 19.09, save it again in a later version.',
    'Ключ «mechanism» має містити вираз M[…]. Якщо файл старіший за Pyslvs 19.09, збережіть його в новішій версії.',
  ),
  inExpression: template('At character {place} of the expression: {cause}', 'Символ {place} у виразі: {cause}'),
  expected: template('Expected {wanted}, but found {found}.', 'Очікується {wanted}, а знайдено {found}.'),
  end: text('the end of the expression', 'кінець виразу'),
  number: text('a number', 'число'),
  smallerNumber: text('a smaller number', 'менше число'),
  jointType: text('the joint type R, P or RP', 'тип пари R, P або RP'),
  angle: text('the slot’s angle A[…]', 'кут паза A[…]'),
  linkName: text('the name of a link', 'назва ланки'),
  badInput: template(
    'Each input must be a pair of joint numbers from 0 to {last}.',
    'Кожен елемент «input» має бути парою номерів точок від 0 до {last}.',
  ),
  units: text(
    'Pyslvs stores no unit, so lengths are taken as millimetres.',
    'Pyslvs не зберігає одиниць, тому довжини прийнято в міліметрах.',
  ),
  noMasses: text(
    'Pyslvs stores no masses or loads, so all the forces are zero until you add some.',
    'Pyslvs не зберігає мас і навантажень, тому всі сили дорівнюють нулю, доки ви їх не задасте.',
  ),
  crankSpeed: template(
    'Pyslvs stores no speed, so rotary inputs turn at {rpm} rpm counter-clockwise.',
    'Pyslvs не зберігає швидкостей, тому для обертових приводів прийнято {rpm} об/хв проти годинникової стрілки.',
  ),
  sliderSpeed: template(
    'Pyslvs stores no speed, so driven sliders move at {speed} mm/s.',
    'Pyslvs не зберігає швидкостей, тому для вхідних повзунів прийнято {speed} мм/с.',
  ),
  unread: template('These parts of the file were left out: {keys}.', 'Такі частини файлу пропущено: {keys}.'),
};

export const pmksTexts = {
  damaged: text(
    'The checksum of this PMKS+ link or file is wrong, so it was cut short or altered. Copy or save it again from PMKS+.',
    'Контрольна сума посилання або файлу PMKS+ не збігається: його обрізано або змінено. Скопіюйте чи збережіть його з PMKS+ ще раз.',
  ),
  oldLink: text(
    'This PMKS+ link has the form "?j=…" from before June 2023, which Linkwright does not read.',
    'Це посилання PMKS+ має форму «?j=…», що діяла до червня 2023 року; Linkwright її не читає.',
  ),
  unknownLayout: text(
    'This PMKS+ link or file has a layout that Linkwright does not know.',
    'Це посилання або файл PMKS+ має будову, невідому Linkwright.',
  ),
  settings: text('the settings', 'Налаштування'),
  joint: template('the joint {id}', 'Пара {id}'),
  link: template('the link {id}', 'Ланка {id}'),
  force: template('the force {id}', 'Сила {id}'),
  unknownId: template(
    'The file refers to {id}, but does not define it.',
    'Файл посилається на {id}, але не описує його.',
  ),
  repeatedId: template('Two joints have the id {id}.', 'Дві пари мають позначення {id}.'),
  badBlock: template(
    'The slider {id} must join a pin to a prismatic joint.',
    'Повзун {id} має з’єднувати обертальну пару з поступальною.',
  ),
  negativeMass: template('{id} has a negative mass or inertia.', '{id} має від’ємну масу або момент інерції.'),
  units: template('Values were read in {units}.', 'Значення прочитано в таких одиницях: {units}.'),
  inchUnits: text('in, lb, lb·in² and lbf', 'дюйм, фунт, фунт·дюйм² і фунт-сила'),
  centimetreUnits: text('cm, g, kg·cm² and N', 'см, г, кг·см² і Н'),
  metreUnits: text('m, kg, kg·m² and N', 'м, кг, кг·м² і Н'),
  rounded: text(
    'PMKS+ may have rounded the coordinates to 0.001 of their unit.',
    'PMKS+ міг округлити координати до 0,001 їхньої одиниці.',
  ),
  parallelogram: text(
    'A loop that is a parallelogram to within that rounding was made an exact one.',
    'Контур, що є паралелограмом у межах цього округлення, зроблено точним паралелограмом.',
  ),
  gravity: text(
    'Gravity is taken as 9.81 m/s² downwards.',
    'Прискорення вільного падіння прийнято 9,81 м/с², напрямленим униз.',
  ),
  drivenPair: template(
    'The input at {id} is taken to turn the link {link} against the first link on that pin.',
    'Прийнято, що привід у парі {id} повертає ланку {link} відносно першої ланки цієї пари.',
  ),
  looseSlider: template(
    'The slider {id} is attached to nothing, so its guide was fixed to the frame.',
    'Повзун {id} ні до чого не приєднано, тому його напрямну закріплено на стояку.',
  ),
  linearSpeed: template(
    'The file gives no speed for the driven slider, so it moves at {speed} length units a second.',
    'Швидкість вхідного повзуна не задано, тому прийнято {speed} одиниць довжини за секунду.',
  ),
  inwardForce: template(
    'The force {name} is drawn pointing inwards, and is taken to act the way that its arrow points.',
    'Силу {name} зображено стрілкою до ланки; прийнято, що вона діє в напрямку стрілки.',
  ),
  automaticMass: text(
    'Automatic centres of mass and moments of inertia were calculated as in PMKS+, for uniform bars and plates between the joints.',
    'Автоматичні центри мас і моменти інерції обчислено так само, як у PMKS+: для однорідних стрижнів і пластин між шарнірами.',
  ),
  friction: text('The friction in the joints was left out.', 'Тертя в кінематичних парах пропущено.'),
  gears: text('The gears were left out.', 'Зубчасті колеса пропущено.'),
  loadCases: text(
    'The structural properties and load cases were left out.',
    'Дані для розрахунку на міцність і варіанти навантаження пропущено.',
  ),
  backdrop: text('The backdrop was left out.', 'Фонове зображення пропущено.'),
};
