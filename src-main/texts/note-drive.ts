import { template, text } from '../../shared/basics/i18n/text.ts';

export const driveSteps = {
  title: text('The drive', 'Привод'),
  reduction: text('Reduction to the driver', 'Зведення до вхідної ланки'),
  inertia: template(
    'The reduced inertia has the kinetic energy T of all the links. With the driver at {angle}°:',
    'Зведений момент інерції має кінетичну енергію T усіх ланок. За кута вхідної ланки {angle}°:',
  ),
  torque: text(
    'The reduced torque has the power of the loads and weights; v is the velocity along a force:',
    'Зведений момент сил має потужність навантажень і сил тяжіння; v — швидкість уздовж сили:',
  ),
  energy: text('Work and power', 'Робота та потужність'),
  work: text(
    'From here on, torques are taken along the driver’s motion, and M_{r} includes any friction. Its work over the cycle is:',
    'Далі моменти додатні в напрямі руху вхідної ланки, а M_{r} враховує тертя, якщо воно є. Його робота за цикл:',
  ),
  meanTorque: text(
    'In steady motion a constant torque balances that work over the cycle’s angle φ_{c}, and gives the mean power:',
    'В усталеному русі цю роботу за кут циклу φ_{c} зрівноважує сталий момент, звідки середня потужність:',
  ),
  delivered: text(
    'Through a transmission of efficiency η, the machine delivers:',
    'Через передачу з ККД η машина віддає потужність:',
  ),
  needed: text(
    'Through a transmission of efficiency η, the motor must give:',
    'Через передачу з ККД η двигун має давати потужність:',
  ),
  flywheel: text('Flywheel', 'Маховик'),
  speeds: text(
    'The allowed speed fluctuation δ sets the greatest and least speeds:',
    'Допустимий коефіцієнт нерівномірності руху δ визначає найбільшу та найменшу швидкості:',
  ),
  tangents: text(
    'On the Wittenbauer diagram, lines of slope ω²/2 for those speeds touch the curve from above and from below. From the points where they touch, they cut the axis of ΔT at:',
    'На діаграмі Віттенбауера прямі з нахилом ω²/2 для цих швидкостей дотикаються до кривої згори та знизу. Проведені з точок дотику, вони відтинають на осі ΔT відрізки:',
  ),
  flywheelInertia: text('The inertia to add to the driver is:', 'Момент інерції, який треба додати до вхідної ланки:'),
  wheelInertia: text(
    'The motor and the transmission already give J_{0}, and the wheel turns u_{f} times as fast as the driver:',
    'Двигун і передача вже дають J_{0}, а маховик обертається в u_{f} разів швидше за вхідну ланку:',
  ),
  wheelSize: text(
    'As a ring of density ρ and diameter D, with the bore c·D and the width b = ψ·D, the wheel has these sizes, mass and rim speed:',
    'Розміри, маса та колова швидкість маховика як кільця густини ρ з діаметром D, отвором c·D і шириною b = ψ·D:',
  ),
  motor: text('Motor', 'Двигун'),
  motorFit: text(
    'The motor’s margin of power, and the ratio at which its rated speed gives the driver’s:',
    'Запас потужності двигуна та передатне число, за якого його номінальна швидкість дає швидкість вхідної ланки:',
  ),
  kloss: text(
    'Kloss’s formula gives its torque at a slip s, from the breakdown ratio λ and the synchronous speed ω_{0}:',
    'Формула Клосса дає його момент за ковзання s через перевантажувальну здатність λ і синхронну швидкість ω_{0}:',
  ),
  trueMotion: text('True motion', 'Дійсний рух'),
  equation: text(
    'With J the whole reduced inertia and M_{d} the drive’s torque, the equation of motion is integrated by a Runge–Kutta method:',
    'Рівняння руху, де J — повний зведений момент інерції, а M_{d} — момент привода, проінтегровано методом Рунге — Кутти:',
  ),
  reached: text(
    'In the steady cycle, the mean speed and the fluctuation are:',
    'Середня швидкість і коефіцієнт нерівномірності в усталеному циклі:',
  ),
  balancing: text('Balancing', 'Зрівноваження'),
};
