import { template, text } from '../../shared/basics/i18n/text.ts';

export const driveSteps = {
  title: text('Drive', 'Привід'),
  reduction: text('Equivalent inertia and torque', 'Зведення до вхідної ланки'),
  inertia: template(
    'The equivalent inertia is found by equating its kinetic energy to that of all the links, E. With the driver at {angle}°:',
    'Зведений момент інерції визначаємо з рівності кінетичних енергій ланки зведення та всіх ланок механізму (T). За кута повороту кривошипа {angle}°:',
  ),
  torque: text(
    'The equivalent torque is found by equating its power to that of the loads and weights, where v is the velocity along each force:',
    'Зведений момент сил визначаємо з рівності потужностей цього моменту та всіх навантажень і сил тяжіння; v — швидкість уздовж сили:',
  ),
  energy: text('Work and power', 'Робота та потужність'),
  work: text(
    'From here on, torques are positive in the driver’s direction of motion. The work of T_{eq} per cycle is:',
    'Далі моменти додатні в напрямі руху вхідної ланки. Робота моменту M_{зв} за цикл:',
  ),
  workWithFriction: text(
    'From here on, torques are positive in the driver’s direction of motion, and T_{eq} includes the friction in the joints. Its work per cycle is:',
    'Далі моменти додатні в напрямі руху вхідної ланки, а M_{зв} враховує тертя в парах. Його робота за цикл:',
  ),
  meanTorque: text(
    'In the steady state, a constant torque balances this work over the cycle angle φ_{c}, which gives the mean power:',
    'В усталеному русі цю роботу за кут циклу φ_{c} зрівноважує сталий момент, звідки середня потужність:',
  ),
  delivered: text(
    'Through a transmission of efficiency η, the machine delivers:',
    'Через передачу з ККД η машина віддає потужність:',
  ),
  needed: text(
    'Through a transmission of efficiency η, the motor must deliver:',
    'Через передачу з ККД η двигун має давати потужність:',
  ),
  flywheel: text('Flywheel', 'Маховик'),
  speeds: text(
    'The allowable coefficient of speed fluctuation δ determines the maximum and minimum speeds:',
    'Допустимий коефіцієнт нерівномірності руху δ визначає найбільшу та найменшу швидкості:',
  ),
  tangents: text(
    'On the Wittenbauer diagram, lines of slope ω²/2 for these speeds are tangent to the curve from above and from below. They intersect the ΔE axis at:',
    'На діаграмі Віттенбауера прямі з нахилом ω²/2 для цих швидкостей дотикаються до кривої згори та знизу. Проведені з точок дотику, вони відтинають на осі ΔT відрізки:',
  ),
  flywheelInertia: text(
    'The additional inertia required at the driver is:',
    'Момент інерції, який треба додати до вхідної ланки:',
  ),
  wheelInertia: text(
    'The motor and the transmission already provide J_{0}, and the flywheel turns i_{f} times as fast as the driver:',
    'Двигун і передача вже дають J_{0}, а маховик обертається в u_{м} разів швидше за вхідну ланку:',
  ),
  wheelSize: text(
    'For a ring of density ρ and diameter D, with bore c·D and width b = ψ·D, the flywheel’s dimensions, mass and rim speed are:',
    'Розміри, маса та колова швидкість маховика як кільця густини ρ з діаметром D, отвором c·D і шириною b = ψ·D:',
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
    'In the steady state, the mean speed and the coefficient of speed fluctuation are:',
    'Середня швидкість і коефіцієнт нерівномірності в усталеному циклі:',
  ),
  balancing: text('Balancing', 'Зрівноважування'),
};
