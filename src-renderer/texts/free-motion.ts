import { template, text } from '../../shared/basics/i18n/text.ts';

export const freeEditTexts = {
  letItMove: text('Let it move', 'Відпустити'),
  letItMoveHint: text(
    'Leave the undriven degrees of freedom to gravity, springs and the other loads.',
    'Ступені вільності без приводів рухатимуться під дією сил тяжіння, пружин та інших навантажень.',
  ),
  nothingLoose: text(
    'Every degree of freedom already has a driver. To release one, set its motion to Free.',
    'Кожен ступінь вільності вже має привід. Щоб відпустити привід, виберіть для нього рух «Вільний».',
  ),
  gaveMass: template(
    'A free motion needs inertia, so these links were given a provisional mass or moment of inertia: {links}.',
    'Для вільного руху потрібна інерція, тому цим ланкам задано попередню масу або момент інерції: {links}.',
  ),
  gaveGravity: text(
    'Gravity was switched on, because nothing else would move the mechanism.',
    'Увімкнено силу тяжіння, бо інакше ніщо не рухало б механізм.',
  ),
  counts: template('Degrees of freedom: {mobility} · Free: {free}', 'Ступінь рухомості: {mobility} · Вільних: {free}'),
  addStop: text('Add a stop', 'Додати упор'),
  needsJoint: text(
    'The linkage has no such coordinate for a stop to limit.',
    'Механізм не має такої координати, яку міг би обмежити упор.',
  ),
  noLimit: text('none', 'немає'),
  restitutionHint: text(
    'With a restitution of 0 the part does not bounce, and with 1 it loses no speed. A rotary stop acts as a torque, wherever it is drawn; for the force of a prop, use a stop on a point.',
    'За коефіцієнта відновлення 0 ланка не відскакує, а за 1 не втрачає швидкості. Упор за кутом діє як момент, хоч би де його зображено; щоб знайти силу в підпорі, задайте упор для точки.',
  ),
  startAtEquilibrium: text('Start at equilibrium', 'Почати з рівноваги'),
  lane: text('free motion, as solved', 'вільний рух за розрахунком'),
  motorHint: text(
    'A negative ratio drives clockwise. Add the rotor’s inertia, times the ratio squared, to the link that it turns.',
    'За від’ємного передатного відношення двигун обертає за годинниковою стрілкою. Момент інерції ротора, помножений на квадрат відношення, додайте до веденої ланки.',
  ),
};

export const runTexts = {
  progress: template('Solving… {percent}%', 'Розрахунок… {percent}%'),
  cancelled: text(
    'Solving was cancelled, so there are no results for the project as it stands.',
    'Розрахунок скасовано, тому для поточного стану проєкту результатів немає.',
  ),
  again: text('Solve again', 'Розрахувати знову'),
};
