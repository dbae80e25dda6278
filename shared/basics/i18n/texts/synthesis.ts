import { template, text } from '../text.ts';

/** The words of the projects that synthesis makes. */
export const madeTexts = {
  crank: text('crank', 'кривошип'),
  coupler: text('coupler', 'шатун'),
  rod: text('rod', 'шатун'),
  rocker: text('rocker', 'коромисло'),
  slider: text('slider', 'повзун'),
  block: text('block', 'камінь'),
  lever: text('slotted lever', 'куліса'),
  crankLength: text('Crank length', 'Довжина кривошипа'),
  couplerLength: text('Coupler length', 'Довжина шатуна'),
  rodLength: text('Connecting rod length', 'Довжина шатуна'),
  rockerLength: text('Rocker length', 'Довжина коромисла'),
  leverLength: text('Lever length', 'Довжина куліси'),
  pivotDistance: text('Ground pivot spacing', 'Відстань між опорами'),
  offset: text('Guide offset', 'Зміщення напрямної'),
  guideHeight: text('Guide height', 'Висота напрямної'),
  speed: text('Crank speed', 'Кутова швидкість кривошипа'),
  start: text('Initial crank angle', 'Початковий кут повороту кривошипа'),
  coordinate: template('Point {name}: {axis}', 'Точка {name}: {axis}'),
};

export const demandTexts = {
  swing: text('Swing', 'Кут розмаху'),
  stroke: text('Stroke', 'Хід'),
  timeRatio: text('Time ratio', 'Коефіцієнт зміни середньої швидкості'),
  position: template('Position {number}: {what}', 'Положення {number}: {what}'),
  angle: text('angle', 'кут'),
  output: template('Output angle at {input}°', 'Вихідний кут при {input}°'),
};

export const synthesisFaults = {
  pinsOrPivots: text(
    'Specify either "pins" on the coupler or "pivots" on the frame.',
    'Задайте або «pins» — шарніри на шатуні, або «pivots» — опори на стояку.',
  ),
  inLine: text(
    'The three positions of this point are collinear or coincide, so no circle passes through them. Move the point or one of the positions.',
    'Три положення цієї точки лежать на одній прямій або збігаються, тож через них не проходить коло. Зсуньте точку або положення.',
  ),
  degenerate: text(
    'These values give a link of zero or infinite length. Change one of them.',
    'Ці значення дають ланку нульової або нескінченної довжини. Змініть одне з них.',
  ),
  branch: template(
    'Branch defect: position {number} lies in the four-bar’s other assembly mode, so it cannot be reached without taking the linkage apart.',
    'Дефект розгалуження: положення {number} належить іншому складанню чотириланковика, тож його не досягти без розбирання механізму.',
  ),
  circuit: text(
    'Branch defect: a dead zone of the driver lies between the positions, so no motion joins all three.',
    'Дефект розгалуження: між положеннями лежить мертва зона вхідної ланки, тож жоден рух не проходить через усі три.',
  ),
  order: text(
    'Order defect: the four-bar passes all three positions, but not in the order 1, 2, 3.',
    'Дефект порядку: чотириланковик проходить усі три положення, але не в порядку 1, 2, 3.',
  ),
  inputOrder: text(
    'Order defect: the three input angles must be in ascending or descending order, within one revolution.',
    'Дефект порядку: три вхідні кути мають усі зростати або всі спадати в межах одного оберту.',
  ),
  noQuickReturn: text(
    'No mechanism of this type has a fully rotating crank with this stroke and time ratio. Try a smaller ratio, or a slotted lever.',
    'Такий механізм не провертається за цих ходу й коефіцієнта швидкості. Спробуйте менший коефіцієнт або кулісний механізм.',
  ),
  lengthBetween: template(
    'With this length the crank cannot rotate fully in one assembly mode. Leave it empty, or try about {best} m.',
    'За такої довжини кривошип не провертається на одному складанні. Залиште поле порожнім або спробуйте близько {best} м.',
  ),
  leverRatio: text(
    'A slotted lever always has a quick return, so its time ratio must be greater than 1.',
    'Куліса завжди повертається швидше: коефіцієнт зміни середньої швидкості має бути більший за 1.',
  ),
  leverTooShort: template(
    'The block would leave the lever. The distance must be at most {limit} m.',
    'Камінь зійшов би з куліси. Відстань має бути не більша за {limit} м.',
  ),
};

/** The inputs of synthesis, for its form and its command. */
export const synthesisInputs = {
  positions: text('Positions of the body', 'Положення тіла'),
  pins: text('Moving pivots, in body coordinates', 'Шарніри в осях тіла'),
  pivots: text('Ground pivots', 'Нерухомі опори'),
  direction: text('Crank rotation', 'Кривошип обертається'),
  input: text('Crank angles', 'Кути повороту кривошипа'),
  output: text('Rocker angles', 'Кути повороту коромисла'),
};
