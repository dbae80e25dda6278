import { template, text } from '../text.ts';

export const outlineFaults = {
  damaged: text(
    'The outline’s text is damaged. Remove the outline, and attach it again.',
    'Запис контуру пошкоджено. Вилучіть контур і прикріпіть його ще раз.',
  ),
  tooDetailed: template(
    'The outline has {count} vertices, but at most {limit} are allowed.',
    'Кількість вершин контуру — {count}, а допустимо не більше ніж {limit}.',
  ),
};

export const attachedOutlineWarnings = {
  open: template(
    'The outline attached to the link {link} is not one closed edge with holes inside it, so a plain plate is drawn instead.',
    'Контур, прикріплений до ланки {link}, не є однією замкненою межею з отворами всередині, тому замість нього побудовано просту пластину.',
  ),
  misfit: template(
    'The outline attached to the link {link} does not fit its pins {points}, so a plain plate is drawn instead.',
    'Контур, прикріплений до ланки {link}, не відповідає її шарнірам {points}, тому замість нього побудовано просту пластину.',
  ),
  noTrack: template(
    'The outline attached to the link {link} does not cover the whole travel of {joints}. Check its slots and guides.',
    'Контур, прикріплений до ланки {link}, не охоплює всього ходу в парах {joints}. Перевірте його пази й напрямні.',
  ),
};

export const solidViewTexts = {
  solids: text('Solid shapes', 'Форми ланок'),
  flag: text('show the links’ solid shapes in a GIF', 'показати в GIF форми ланок замість схеми'),
};
