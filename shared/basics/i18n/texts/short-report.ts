import { text } from '../text.ts';

export const shortReportTexts = {
  flywheel: text('Flywheel inertia', 'Момент інерції маховика'),
  motion: text('Motion', 'Рух'),
  forces: text('Forces', 'Сили'),
  reaction: text('Largest reaction', 'Найбільша реакція'),
  forcesAndEnergy: text('Forces and energy', 'Сили й енергія'),
};
