import { template, text } from '../../shared/basics/i18n/text.ts';

/** What the solver says of a linkage with `drivers`, whose timeline is in seconds. */
export const timedTexts = {
  missingDrivers: template(
    'Degrees of freedom: {mobility} ({sum}). Drivers: {drivers}. Each degree of freedom needs one driver.',
    'Ступінь рухомості: {mobility} (W = {sum}). Приводів: {drivers}. На кожен ступінь рухомості потрібен один привід.',
  ),
  falseMobility: template(
    'There is one driver for each degree of freedom ({sum}), but one part of the linkage has too many and another too few.',
    'Кількість приводів дорівнює ступеню рухомості (W = {sum}), але в одній частині механізму їх забагато, а в іншій замало.',
  ),
  loose: template(
    'These links are still free to move, and need another driver or joint: {links}.',
    'Ці ланки лишаються вільними, їм бракує привода або кінематичної пари: {links}.',
  ),
  locked: template(
    'These links are over-constrained, and have one driver or joint too many: {links}.',
    'Ці ланки мають зайвий привід або зайву кінематичну пару: {links}.',
  ),
  idleActuators: template(
    'The actuators cannot hold the links {links}. Each degree of freedom needs an actuator of its own, so choose another for one of the drivers.',
    'Виконавчі приводи не утримують ланок {links}. Кожен ступінь рухомості потребує власного виконавчого привода, тому змініть один із них.',
  ),
  noLeverArm: template(
    'The cylinder {driver} is attached at the pivot of the link {link}, so it cannot turn that link.',
    'Циліндр {driver} закріплено на осі обертання ланки {link}, тому він не може її повернути.',
  ),
  noStart: template(
    'The links {links} cannot be assembled with the drivers at their starting positions. {advice}',
    'Ланки {links} неможливо скласти за початкових положень приводів. {advice}',
  ),
  changeStart: text(
    'Change a driver’s start, or a dimension.',
    'Змініть початкове положення привода або один із розмірів.',
  ),
  cylinderRange: template(
    'The length of the cylinder {driver} must lie between {min} mm and {max} mm.',
    'Довжина циліндра {driver} має бути в межах від {min} мм до {max} мм.',
  ),
  unreachable: template(
    'The linkage cannot follow its drivers from {from} s to {to} s: the links {links} cannot be assembled. It stops with {positions}.',
    'Механізм не може відтворити заданого руху від {from} с до {to} с: ланки {links} неможливо скласти. Він зупиняється в положенні, де {positions}.',
  ),
  atAngle: template('{driver} at {position}°', '{driver} = {position}°'),
  atLength: template('{driver} at {position} mm', '{driver} = {position} мм'),
  jammed: template(
    'Friction jams the links {links} from {from} s to {to} s: no effort can move them there.',
    'Тертя заклинює ланки {links} від {from} с до {to} с: жодне зусилля не зрушить їх там.',
  ),
  changePoint: template(
    'The links {links} pass a change point at {from} s, where two assembly modes meet; the reactions there may be unbounded.',
    'Ланки {links} проходять особливе положення в момент {from} с, де збігаються два варіанти складання; реакції там можуть бути необмеженими.',
  ),
  impact: template(
    'The links {links} keep their assembly at a change point at {from} s, so their velocities jump. This is an impact, and its forces are unbounded.',
    'Ланки {links} зберігають варіант складання в особливому положенні в момент {from} с, тому їхні швидкості змінюються стрибком. Це удар, і сили в ньому необмежені.',
  ),
  onLimit: template(
    'The links {links} stand at a singular position {when}, where their forces are unbounded. Shorten the move, so that it ends before that position.',
    'Ланки {links} перебувають в особливому положенні {when}, де сили необмежені. Скоротіть хід, щоб він закінчувався раніше за це положення.',
  ),
  instant: template('at {time} s', 'в момент {time} с'),
  interval: template('from {from} s to {to} s', 'від {from} с до {to} с'),
  noLeverage: template(
    'The actuator of {drivers} has no leverage on the links {links} at {from} s, so its effort is unbounded there. Move the actuator, or change the motion.',
    'Виконавчий привід {drivers} не має плеча відносно ланок {links} у момент {from} с, тому його зусилля там необмежене. Перенесіть привід або змініть закон руху.',
  ),
  littleLeverage: template(
    'The actuator of {drivers} nearly loses its leverage on the links {links}: their equivalent transmission angle falls to {margin}° at {time} s. Move the actuator, or change the motion.',
    'Виконавчий привід {drivers} майже втрачає плече відносно ланок {links}: еквівалентний кут передачі зменшується до {margin}° у момент {time} с. Перенесіть привід або змініть закон руху.',
  ),
  pressureAngle: template(
    'The pressure angle at {joint} exceeds {limit}° from {from} s to {to} s.',
    'Кут тиску в парі {joint} перевищує {limit}° від {from} с до {to} с.',
  ),
  transmissionAngle: template(
    'The transmission angle at {joint} is below {limit}° from {from} s to {to} s.',
    'Кут передачі в парі {joint} менший за {limit}° від {from} с до {to} с.',
  ),
  nearSingular: template(
    'The links {links} come close to a singular position: their transmission angle falls to {margin}° at {time} s. The forces there are very sensitive to length errors and joint clearances. Shorten the move, or change a length.',
    'Ланки {links} наближаються до особливого положення: кут передачі зменшується до {margin}° у момент {time} с. Сили там дуже чутливі до похибок довжин і до зазорів. Скоротіть хід або змініть одну з довжин.',
  ),
  nearJam: template(
    'Friction nearly jams the links {links}: at {time} s, they are about {margin}° from self-locking. The forces there are very sensitive to the friction and to the lengths. Increase the transmission angle, or reduce the friction.',
    'Тертя майже заклинює ланки {links}: у момент {time} с до самогальмування лишається близько {margin}°. Сили там дуже чутливі до тертя та до довжин ланок. Збільште кут передачі або зменште тертя.',
  ),
  velocityJump: template(
    'The velocity of {driver} jumps at {times} s. Each jump is an impact, whose forces are not included in the results. Use a motion law that starts and ends at rest.',
    'Швидкість привода {driver} змінюється стрибком у моменти {times} с. Кожен стрибок — це удар, сил якого в результатах не враховано. Виберіть закон руху, що починається й закінчується в стані спокою.',
  ),
  useTrapezoid: text('Use trapezoidal profiles', 'Застосувати трапецієподібний закон'),
  gasSpringTravel: template(
    'The gas spring {load} would have to be from {shortest} mm to {longest} mm long, but its length lies between {min} mm and {max} mm. Shorten the motion, move the spring’s ends, or choose another spring.',
    'Довжина газової пружини {load} мала б змінюватися від {shortest} мм до {longest} мм, але можлива лише від {min} мм до {max} мм. Скоротіть рух, перенесіть її кріплення або виберіть іншу пружину.',
  ),
  badTime: template(
    'Each time must lie within the duration, from 0 s to {duration} s.',
    'Кожен момент часу має лежати в межах тривалості руху, від 0 с до {duration} с.',
  ),
};
