import { template, text, verbatim } from '../text.ts';

export const notePartNames = {
  assignment: text('Assignment', 'Завдання'),
  introduction: text('Introduction', 'Вступ'),
  conclusions: text('Conclusions', 'Висновки'),
  references: text('References', 'Список літератури'),
};

export const noteMethodNames = {
  graphoanalytic: text('Graphoanalytic', 'Графоаналітичний'),
  analytical: text('Analytical', 'Аналітичний'),
};

export const assignmentTexts = {
  subject: template('Subject: {title}.', 'Тема: {title}.'),
  required: text('For the given data, do the following:', 'За вихідними даними потрібно:'),
  structure: text('analyse the structure of the linkage', 'виконати структурний аналіз важільного механізму'),
  motion: text(
    'find the positions, velocities and accelerations of its links',
    'визначити положення, швидкості та прискорення його ланок',
  ),
  forces: text(
    'find the reactions in the joints and the balancing torque, and check the torque by Zhukovsky’s lever',
    'визначити реакції в кінематичних парах і зрівноважувальний момент та перевірити його за допомогою важеля Жуковського',
  ),
  efforts: text('find the forces in the joints and the actuators', 'визначити сили в кінематичних парах і приводах'),
  power: text('find the work and the mean power over a cycle', 'визначити роботу та середню потужність за цикл'),
  flywheel: template(
    'size a flywheel for a coefficient of speed fluctuation of δ = {fluctuation}',
    'розрахувати маховик за коефіцієнтом нерівномірності руху δ = {fluctuation}',
  ),
  sizing: text('size the actuators', 'розрахувати приводи'),
  cams: template('design the cam mechanisms: {names}', 'спроєктувати кулачкові механізми: {names}'),
  cam: template('design the cam mechanism {names}', 'спроєктувати кулачковий механізм {names}'),
  gears: template('design the gearing: {names}', 'розрахувати зубчасті передачі: {names}'),
};

export const introductionTexts = {
  subject: template('This note gives the calculation of {title}.', 'У записці наведено розрахунок за темою {title}.'),
  links: template('The linkage has these moving links: {links}.', 'Рухомі ланки важільного механізму: {links}.'),
  crank: template(
    'Link 1 is the driver. It turns {sense} at {speed}, and one cycle takes {cycle} of its rotation.',
    'Вхідна ланка 1 обертається {sense} зі швидкістю {speed}; один цикл відповідає її повороту на {cycle}.',
  ),
  clockwise: text('clockwise', 'за годинниковою стрілкою'),
  counterClockwise: text('counter-clockwise', 'проти годинникової стрілки'),
  duration: template('Its motion is followed for {duration}.', 'Його рух досліджено протягом {duration}.'),
  graphoanalytic: text(
    'The linkage is analysed by the graphoanalytic method: its vector equations are solved by polygons that are drawn to scale.',
    'Механізм досліджено графоаналітичним методом: векторні рівняння розв’язано побудовою планів у масштабі.',
  ),
  analytical: text(
    'The linkage is analysed by the analytical method: its vector equations are solved in components.',
    'Механізм досліджено аналітичним методом: векторні рівняння розв’язано в проєкціях.',
  ),
  rigid: text(
    'The links are taken to be rigid, and the joints to have no clearance.',
    'Ланки вважаємо абсолютно твердими, а кінематичні пари — без зазорів.',
  ),
  friction: text('Friction in the joints is taken into account.', 'Тертя в парах ураховано.'),
  noFriction: text('Friction in the joints is neglected.', 'Тертям у парах нехтуємо.'),
  sources: text('The methods are described in [1–2].', 'Методи розрахунку викладено в [1–2].'),
};

export const conclusionTexts = {
  mobility: template(
    'The number of degrees of freedom of the linkage is {mobility}.',
    'Ступінь рухомості механізму дорівнює {mobility}.',
  ),
  class: template('It is a mechanism of class {class}.', 'Це механізм {class} класу.'),
  results: template('{subject}: {results}.', '{subject}: {results}.'),
  result: template('{name} {value}', '{name} {value}'),
  output: template('Motion of the output link ({link})', 'Рух вихідної ланки ({link})'),
  forces: text('Forces at the constant speed of the driver', 'Сили за сталої швидкості вхідної ланки'),
  peakTorque: text('peak balancing torque', 'найбільший зрівноважувальний момент'),
  peakReaction: template('peak reaction (in joint {joint})', 'найбільша реакція (у парі {joint})'),
  keyResults: text('Key results', 'Основні результати'),
  delivers: template(
    'The machine delivers a mean power of {power} at the driver’s shaft.',
    'Середня потужність, яку машина віддає на валу вхідної ланки, становить {power}.',
  ),
  takes: template(
    'The machine takes a mean power of {power} at the driver’s shaft.',
    'Середня потужність, яку машина споживає на валу вхідної ланки, становить {power}.',
  ),
  flywheel: template(
    'A flywheel with an equivalent inertia of {inertia} keeps the speed fluctuation within δ = {fluctuation} in the design regime.',
    'Коефіцієнт нерівномірності δ = {fluctuation} у розрахунковому режимі забезпечує маховик зі зведеним моментом інерції {inertia}.',
  ),
  noFlywheel: template(
    'The speed fluctuation stays within δ = {fluctuation} without a flywheel.',
    'Коефіцієнт нерівномірності не перевищує δ = {fluctuation} і без маховика.',
  ),
  wheel: template('Its diameter is {diameter} and its mass is {mass}.', 'Його діаметр — {diameter}, маса — {mass}.'),
  cam: template('Cam mechanism {name}', 'Кулачковий механізм {name}'),
  gear: template('Gearing {name}', 'Зубчаста передача {name}'),
  problems: text(
    'The calculation found the problems or gave the warnings that are listed with the inputs. They limit these conclusions.',
    'Під час розрахунку виявлено проблеми або отримано попередження, перелічені у вихідних даних. Їх слід ураховувати разом із цими висновками.',
  ),
};

export const REFERENCES = [
  text(
    'Tkachuk, Yanchyk, Zelenskyi and Safonova. Теорія механізмів і машин [Theory of Mechanisms and Machines]. Kharkiv: NTU “KhPI”, 2004.',
    'Теорія механізмів і машин / Ткачук, Янчик, Зеленський, Сафонова. — Харків: НТУ «ХПІ», 2004.',
  ),
  verbatim(
    'Uicker J. J., Pennock G. R., Shigley J. E. Theory of Machines and Mechanisms. 4th ed. Oxford University Press. ISBN 978-0-19-537123-9.',
  ),
];
