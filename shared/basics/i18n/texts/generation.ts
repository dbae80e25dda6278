import { template, text } from '../text.ts';

export const mechanismKindTexts = {
  'four-bar': text('Four-bar', 'Шарнірний чотириланковик'),
  'slider-crank': text('Slider-crank', 'Кривошипно-повзунний механізм'),
  'inverted-slider-crank': text('Inverted slider-crank', 'Кривошипно-кулісний механізм'),
  'geared-five-bar': text('Geared five-bar', 'Зубчасто-важільний п’ятиланковик'),
  'stephenson-six-bar': text('Stephenson six-bar', 'Шестиланковик Стефенсона'),
};

/** The words of the projects that a search for mechanisms makes. */
export const generatedTexts = {
  secondCrank: text('second crank', 'другий кривошип'),
  secondCoupler: text('second coupler', 'другий шатун'),
  secondRocker: text('second rocker', 'друге коромисло'),
  length: template('Length: {name}', 'Довжина: {name}'),
  body: text('body’s axis', 'вісь тіла'),
  onLink: template('{name} on its link: {axis}', '{name} на ланці: {axis}'),
  guideAngle: text('Guide angle', 'Кут напрямної'),
  gearPhase: text('Phase of the second crank', 'Фаза другого кривошипа'),
  bodyAngle: text('Angle of the body on its link', 'Кут тіла відносно його ланки'),
  poseAngle: text('Body angle', 'Кут тіла'),
  travel: text('Crank travel', 'Кут повороту кривошипа'),
  tracesPath: text('Point P traces the target path.', 'Точка P описує задану траєкторію.'),
  guidesBody: text(
    'The body PQ passes through the target poses: P is its origin, and Q lies on its x axis.',
    'Тіло PQ проходить через задані положення: P — його початок координат, а Q лежить на його осі x.',
  ),
};

export const foundTexts = {
  title: text('Mechanisms found', 'Знайдені механізми'),
  progress: template('{percent}% · mechanisms found: {count}', '{percent}% · знайдено механізмів: {count}'),
  bestFirst: text('Designs, best first', 'Варіанти, від найкращого'),
  number: text('No.', '№'),
  kind: text('Mechanism', 'Механізм'),
  error: text('RMS error', 'Сер. квадр. похибка'),
  maxError: text('Maximum error', 'Максимальна похибка'),
  maxAngleError: text('Maximum angle error', 'Максимальна похибка кута'),
  size: text('Longest link', 'Найдовша ланка'),
  linkRatio: text('Link ratio', 'Відношення довжин ланок'),
  transmissionAngle: text('Min. transmission angle', 'Мін. кут передачі'),
  travel: generatedTexts.travel,
};

export const generationFaults = {
  fewPoints: template(
    'The target needs at least {count} different points.',
    'Потрібно задати щонайменше {count} різні точки.',
  ),
  outOfScale: template(
    'The target is {size} m across, but it must be between {minimum} m and {maximum} m. Check the units.',
    'Розмір заданої фігури — {size} м, а має бути від {minimum} м до {maximum} м. Перевірте одиниці.',
  ),
  farFromOrigin: text(
    'The target is too far from the origin for its size. Move it nearer.',
    'Задані точки надто далеко від початку координат порівняно з відстанями між ними. Перенесіть їх ближче.',
  ),
  timedPoses: text(
    'Poses cannot have timing. Give either "angle" or "travel".',
    'Для положень тіла не можна задати кут повороту кривошипа. Задайте або «angle», або «travel».',
  ),
  travelOrder: template(
    'The crank’s travel must increase from each point to the next, but it does not at point {number}.',
    'Кут повороту кривошипа має зростати від точки до точки, але в точці {number} він не зростає.',
  ),
  emptyRegion: text(
    'The region for the ground pivots must have a positive width and height.',
    'Область для опор повинна мати додатні ширину й висоту.',
  ),
  noKinds: text('Choose at least one kind of mechanism.', 'Виберіть принаймні один вид механізму.'),
  nothingFound: text(
    'No mechanism was found within these limits. Relax the limits, or allow more kinds of mechanism.',
    'За цих обмежень не знайдено жодного механізму. Послабте обмеження або дозвольте більше видів механізмів.',
  ),
  inexact: text(
    'No mechanism within these limits passes the poses exactly and in order. These are the nearest.',
    'За цих обмежень жоден механізм не проходить положення точно й по порядку. Показано найближчі.',
  ),
  missed: template(
    'Every design misses a point by at least {percent}% of the target’s size. Check the order of the points and whether the path is open, or relax the limits.',
    'Кожен варіант відхиляється від однієї з точок щонайменше на {percent}% розміру траєкторії. Перевірте порядок точок і чи замкнена траєкторія або послабте обмеження.',
  ),
};
