import { template, text } from '../text.ts';

export const gravityTexts = {
  gravity: text('Gravity', 'Сила тяжіння'),
  acceleration: text('Gravitational acceleration', 'Прискорення вільного падіння'),
};

export const frictionTexts = {
  allJoints: text('All joints', 'Усі пари'),
  inAllJoints: text('Friction in all joints', 'Тертя в усіх парах'),
  various: text('mixed', 'різні'),
  needsRadius: template(
    'Enter the pin radius for {pins}. Without it, friction has no effect.',
    'Введіть радіус цапфи для {pins}. Без нього тертя не враховується.',
  ),
  useRadius: template('Use {radius}', 'Узяти {radius}'),
};

/** Warnings about inputs that are incomplete, and the names of their cures. */
export const inputWarnings = {
  frictionWithoutRadius: template(
    'Pin {joint} has a friction coefficient but no radius, so its friction has no effect.',
    'Для шарніра {joint} задано коефіцієнт тертя, але не задано радіус цапфи, тож тертя в ньому не враховано.',
  ),
  setRadius: template('Set the radius to {radius} mm', 'Задати радіус {radius} мм'),
  setAllRadii: template('Set all missing radii to {radius} mm', 'Задати всім таким шарнірам {radius} мм'),
  massWithoutCentre: template(
    'Link {link} has a mass but no centre of mass, so its centre is taken to be at {place}.',
    'Для ланки {link} задано масу, але не задано центр мас, тож його прийнято в {place}.',
  ),
  atPoint: template('point {point}', 'точці {point}'),
  atOrigin: text('the origin of its axes', 'початку її осей'),
  useShape: {
    bar: text('Treat it as a uniform bar', 'Вважати однорідним стрижнем'),
    plate: text('Treat it as a uniform plate', 'Вважати однорідною пластиною'),
  },
  keepCentre: text('Keep the centre there', 'Залишити центр там'),
};
