import { template, text } from '../../shared/basics/i18n/text.ts';

/* A template cannot hold a subscript, so its symbols are fillers. */

export const driveSteps = {
  title: text('Drive', 'Динаміка машини та привід'),
  loads: text('Working loads', 'Робочі навантаження'),
  loadLaws: template('The varying loads are shown {places}.', 'Змінні навантаження показано {places}.'),
  cyclogram: template(
    'A stroke lasts from one extreme position of a slider to the next. The cyclogram in Table {table} gives the order of the strokes, with the crank’s rotation counted from position 0.',
    'Кожен хід (такт) триває від одного крайнього положення повзуна до наступного. Їх чергування показує циклограма (таблиця {table}), у якій поворот кривошипа відлічено від положення 0.',
  ),
  gasForces: template(
    'The piston’s displacement at each position is laid off on the indicator diagram {places}, and the gas force is read from the curve of that stroke. Table {table} lists these forces, which are positive away from top dead centre.',
    'Переміщення поршня в кожному положенні відкладаємо на індикаторній діаграмі {places} і знімаємо силу тиску газів із кривої відповідного такту. Ці сили, додатні в напрямі від ВМТ, зведено в таблицю {table}.',
  ),
  sliderForces: template(
    'The slider’s displacement at each position is laid off on the load diagram {places}, and the force is read from the curve of that stroke. Table {table} lists these forces.',
    'Переміщення повзуна в кожному положенні відкладаємо на діаграмі навантаження {places} і знімаємо силу з кривої відповідного ходу. Ці сили зведено в таблицю {table}.',
  ),
  reduction: text('Equivalent inertia and torque', 'Зведення мас і сил'),
  inertia: template(
    'The machine is replaced by its crank, which turns at the speed ω. The equivalent inertia is found by equating its kinetic energy to that of all the links, E. The calculation is shown for {position}:',
    'За ланку зведення беремо кривошип, що обертається з кутовою швидкістю ω. Зведений момент інерції визначаємо з рівності кінетичних енергій ланки зведення та всіх ланок механізму (T). Розрахунок наводимо для одного положення. Це {position}:',
  ),
  torque: text(
    'The equivalent torque is found by equating its power to that of the loads and weights, where v is the velocity along each force. It is positive in the crank’s direction of rotation:',
    'Зведений момент сил визначаємо з рівності потужностей цього моменту та всіх навантажень і сил тяжіння; v — проєкція швидкості на напрям сили. Момент додатний у напрямі обертання кривошипа:',
  ),
  torqueWithFriction: template(
    'The equivalent torque is found by equating its power to that of the loads and weights, less the power {friction} that the force analysis finds lost to friction. Here v is the velocity along each force, and the torque is positive in the crank’s direction of rotation:',
    'Зведений момент сил визначаємо з рівності потужностей цього моменту та всіх навантажень і сил тяжіння з урахуванням втрат на тертя {friction}, знайдених у силовому аналізі; v — проєкція швидкості на напрям сили. Момент додатний у напрямі обертання кривошипа:',
  ),
  regimes: template(
    'The forces and the power are found in the nominal regime, but the flywheel is sized in its own design regime, which is given {places}. An asterisk marks the values of that regime.',
    'Сили й потужність визначаємо в номінальному режимі, а маховик — у його розрахунковому режимі, який задано {places}. Величини цього режиму позначено зірочкою.',
  ),
  everyPosition: template(
    'Table {table} gives the results for every position, with the work and the change in kinetic energy since position 0, which are found below.',
    'Результати для всіх положень зведено в таблицю {table}. У ній наведено також роботу та приріст кінетичної енергії від положення 0, які знайдено далі.',
  ),
  energy: text('Work and power', 'Робота та потужність'),
  work: text('The work of the equivalent torque per cycle is:', 'Робота зведеного моменту сил за цикл:'),
  designWork: text('In the flywheel’s design regime, it is:', 'Робота за цикл у розрахунковому режимі маховика:'),
  integration: template(
    'The graph of the equivalent torque is integrated graphically, as in Figure {figure}. The mean ordinate of each interval is carried to the vertical axis and joined to the pole P. Over that interval, the chord of the work graph is parallel to this ray. On the sheet, the scale factors and the pole distance are:',
    'Графік зведеного моменту сил інтегруємо графічно (рисунок {figure}). Середню ординату кожної ділянки зносимо на вісь ординат і сполучаємо з полюсом P. Хорду графіка роботи на цій ділянці проводимо паралельно отриманому променю. Масштабні коефіцієнти та полюсна відстань на аркуші:',
  ),
  designIntegration: template(
    'The construction is repeated for the flywheel’s design regime in Figure {figure}. On the sheet:',
    'Повторюємо побудову для розрахункового режиму маховика (рисунок {figure}). На аркуші:',
  ),
  workScale: text('The scale factor of the work graph is then:', 'Масштабний коефіцієнт графіка роботи:'),
  ordinate: text('Its last ordinate gives the work per cycle:', 'Його остання ордината дає роботу за цикл:'),
  ordinateBelow: text(
    'Its last ordinate lies below the axis, and gives the work per cycle:',
    'Його остання ордината лежить нижче осі й дає роботу за цикл:',
  ),
  drivingTorque: text(
    'In the steady state, a constant driving torque balances this work over the cycle angle φ_{cyc}:',
    'В усталеному русі цю роботу за кут циклу φ_{ц} зрівноважує сталий рушійний момент:',
  ),
  resistingTorque: text(
    'In the steady state, a constant resisting torque balances this work over the cycle angle φ_{cyc}:',
    'В усталеному русі цю роботу за кут циклу φ_{ц} зрівноважує сталий момент сил опору:',
  ),
  meanPower: text(
    'The mean power that this torque supplies to the crank is:',
    'Середня потужність, яку цей момент підводить до кривошипа:',
  ),
  delivered: text(
    'It is negative because the machine delivers power. Through a transmission of efficiency η, the output power is:',
    'Вона від’ємна, бо машина потужність віддає. Ефективна потужність за передачею з ККД η:',
  ),
  needed: text(
    'Through a transmission of efficiency η, the motor must deliver:',
    'Потрібна потужність двигуна з урахуванням ККД передачі η:',
  ),
  flywheel: text('Flywheel', 'Маховик'),
  energyChange: text(
    'The change in kinetic energy is the sum of the work of the equivalent torque and that of the constant torque:',
    'Приріст кінетичної енергії дорівнює сумі робіт зведеного та сталого моментів:',
  ),
  designEnergyChange: text(
    'The flywheel is sized in its design regime. The change in kinetic energy is the sum of the work of the equivalent torque and that of the constant torque:',
    'Маховик добираємо в його розрахунковому режимі. Приріст кінетичної енергії дорівнює сумі робіт зведеного та сталого моментів:',
  ),
  wittenbauer: template(
    'Eliminating the crank angle from the graphs of {change} and {inertia} gives the Wittenbauer diagram in Figure {figure}.',
    'Виключивши кут повороту кривошипа з графіків {change} і {inertia}, дістаємо діаграму Віттенбауера (рисунок {figure}).',
  ),
  speeds: text(
    'The allowable coefficient of speed fluctuation δ determines the maximum and minimum speeds:',
    'Допустимий коефіцієнт нерівномірності руху δ визначає найбільшу та найменшу кутові швидкості:',
  ),
  diagramScales: text('On the sheet, the diagram’s scale factors are:', 'Масштабні коефіцієнти діаграми на аркуші:'),
  tangentAngles: text(
    'The tangents for these speeds touch the curve from above and from below, at these angles to the J axis:',
    'Дотичні, що відповідають цим швидкостям, проводимо до кривої згори та знизу під кутами до осі J:',
  ),
  segment: text('They cut this segment off the vertical axis:', 'Дотичні відтинають на осі ординат відрізок:'),
  reversedSegment: text(
    'They cut this segment off the vertical axis. Its end a lies below b, so it counts as negative:',
    'Дотичні відтинають на осі ординат відрізок, який беремо зі знаком мінус, бо точка a лежить нижче за b:',
  ),
  shiftedAxis: text(
    'That axis stands at J_{0}, a constant inertia that the links already have, so J_{0} is subtracted. The additional inertia required at the crank is:',
    'Вісь ординат проведено через J_{0}. Цей сталий момент інерції ланки вже мають, тому його віднімаємо. Потрібний момент інерції махових мас, зведений до кривошипа:',
  ),
  tangents: text(
    'Lines of slope ω²/2 for these speeds touch the curve from above and from below, at the points I and II. At J = 0, their ordinates are:',
    'Прямі з нахилом ω²/2 для цих швидкостей дотикаються до кривої згори та знизу в точках I і II. Їхні ординати за J = 0:',
  ),
  flywheelInertia: text(
    'The additional inertia required at the crank is:',
    'Потрібний момент інерції махових мас, зведений до кривошипа:',
  ),
  wheelAlone: text(
    'The flywheel is on the crankshaft and provides all of it:',
    'Маховик установлюємо на валу кривошипа, тож його момент інерції:',
  ),
  noneNeeded: text(
    'The machine’s own inertia already keeps the speed within the allowable fluctuation, so no flywheel is needed.',
    'Власної інерції машини досить, щоб нерівномірність руху не перевищувала допустимої, тому маховик не потрібен.',
  ),
  wheelGiven: text('The flywheel’s inertia is given:', 'Момент інерції маховика задано:'),
  wheelInertia: text(
    'The motor and the transmission already provide J_{d}, and the flywheel turns i_{f} times as fast as the crank:',
    'Двигун і передача вже дають J_{пр}, а маховик обертається в u_{м} разів швидше за кривошип, тож його момент інерції:',
  ),
  discSize: text(
    'For a solid disc of density ρ, the diameter D, the width b = k_{b}·D and the mass are:',
    'Для суцільного диска густини ρ визначаємо діаметр D, ширину b = k_{b}·D і масу:',
  ),
  ringSize: text(
    'For a ring of density ρ with the bore k_{d}·D, the diameter D, the width b = k_{b}·D and the mass are:',
    'Для кільця густини ρ з отвором k_{d}·D визначаємо діаметр D, ширину b = k_{b}·D і масу:',
  ),
  rimSpeed: text('The maximum rim speed is:', 'Найбільша колова швидкість маховика:'),
  nominalWithin: text(
    'In the nominal regime, this inertia keeps the coefficient of speed fluctuation within the allowable value:',
    'У номінальному режимі коефіцієнт нерівномірності руху за цих махових мас не перевищує допустимого:',
  ),
  nominalExceeds: text(
    'In the nominal regime, the coefficient of speed fluctuation with this flywheel exceeds the allowable value:',
    'У номінальному режимі коефіцієнт нерівномірності руху з цим маховиком перевищує допустимий:',
  ),
  nominalStall: text(
    'In the nominal regime, this flywheel is too small to carry the machine through its cycle.',
    'У номінальному режимі цього маховика замало, щоб машина пройшла цикл.',
  ),
  motor: text('Motor', 'Двигун'),
  motorFit: text(
    'The motor’s power margin, and the transmission ratio that gives the driver speed at its rated speed, are:',
    'Запас потужності двигуна та передатне відношення, за якого його номінальна швидкість дає швидкість вхідної ланки:',
  ),
  kloss: text(
    'Kloss’s formula gives the motor torque at slip s from the breakdown torque ratio λ and the synchronous speed ω_{0}:',
    'Формула Клосса дає його момент за ковзання s через перевантажувальну здатність λ і синхронну швидкість ω_{0}:',
  ),
  speedVariation: text('Speed variation', 'Дійсний рух'),
  equation: text(
    'The equation of motion, where J is the total equivalent inertia and T_{d} is the drive torque, is integrated by a Runge–Kutta method:',
    'Рівняння руху, де J — повний зведений момент інерції, а M_{р} — момент привода, проінтегровано методом Рунге — Кутти:',
  ),
  reached: text(
    'In the steady state, the range of the speed, its mean and the coefficient of speed fluctuation are:',
    'Розмах коливань швидкості, її середнє значення та коефіцієнт нерівномірності в усталеному циклі:',
  ),
  balancing: text('Balancing', 'Зрівноважування'),
};
