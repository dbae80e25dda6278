import { template, text } from '../text.ts';

export const variantTexts = {
  variant: text('Variant', 'Варіант'),
  named: template('Variant {name}', 'Варіант {name}'),
  modified: template('{variant} (modified)', '{variant} (змінений)'),
  ofProject: template('{project}, {variant}', '{project}. {variant}'),
  unknown: template('There is no variant {name}.{hint}', 'Варіанта {name} немає.{hint}'),
  noneListed: text('The project lists no variants.', 'У проєкті немає варіантів.'),
};
