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
  rodLength: text('Rod length', 'Довжина шатуна'),
  rockerLength: text('Rocker length', 'Довжина коромисла'),
  leverLength: text('Lever length', 'Довжина куліси'),
  pivotDistance: text('Distance between the pivots', 'Відстань між опорами'),
  offset: text('Offset of the guide', 'Зміщення напрямної'),
  guideHeight: text('Height of the guide', 'Висота напрямної'),
  speed: text('Crank speed', 'Кутова швидкість кривошипа'),
  start: text('First crank angle', 'Початковий кут кривошипа'),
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
    'Give either "pins", on the coupler, or "pivots", on the frame.',
    'Задайте або «pins» — шарніри на шатуні, або «pivots» — опори на стояку.',
  ),
  inLine: text(
    'The three places of this point lie on one line or coincide, so no circle passes through them. Move the point or a position.',
    'Три положення цієї точки лежать на одній прямій або збігаються, тож через них не проходить коло. Зсуньте точку або положення.',
  ),
  degenerate: text(
    'These values give a link of zero or endless length. Change one of them.',
    'Ці значення дають ланку нульової або нескінченної довжини. Змініть одне з них.',
  ),
  branch: template(
    'Branch defect: position {number} lies on the four-bar’s other assembly, so it cannot be reached without taking the linkage apart.',
    'Дефект розгалуження: положення {number} належить іншому складанню чотириланковика, тож його не досягти без розбирання механізму.',
  ),
  circuit: text(
    'Branch defect: a dead zone of the driver lies between the positions, so no motion joins all three.',
    'Дефект розгалуження: між положеннями лежить мертва зона ведучої ланки, тож жоден рух не проходить через усі три.',
  ),
  order: text(
    'Order defect: the four-bar passes all three positions, but not in the order 1, 2, 3.',
    'Дефект порядку: чотириланковик проходить усі три положення, але не в порядку 1, 2, 3.',
  ),
  inputOrder: text(
    'Order defect: the three input angles must all rise or all fall, within one turn.',
    'Дефект порядку: три вхідні кути мають усі зростати або всі спадати в межах одного оберту.',
  ),
  noQuickReturn: text(
    'No such mechanism turns fully with this stroke and time ratio. Try a smaller ratio, or a slotted lever.',
    'Такий механізм не провертається за цих ходу й коефіцієнта швидкості. Спробуйте менший коефіцієнт або кулісний механізм.',
  ),
  lengthBetween: template(
    'With this length the crank cannot turn fully on one assembly. Leave it empty, or try about {best} m.',
    'За такої довжини кривошип не провертається на одному складанні. Залиште поле порожнім або спробуйте близько {best} м.',
  ),
  leverRatio: text(
    'A slotted lever always returns quicker: its time ratio must be above 1.',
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
  pins: text('Pins, in the body’s axes', 'Шарніри в осях тіла'),
  pivots: text('Fixed pivots', 'Нерухомі опори'),
  direction: text('The crank turns', 'Кривошип обертається'),
  input: text('Crank angles', 'Кути кривошипа'),
  output: text('Rocker angles', 'Кути коромисла'),
};
