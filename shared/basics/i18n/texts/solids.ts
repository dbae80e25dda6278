import { template } from '../text.ts';

export const solidTexts = {
  overlap: template(
    'In the link {link}, the openings {openings} run into each other. Choose smaller sizes, or put them on separate plates.',
    'У ланці {link} отвори й пази {openings} перетинаються. Виберіть менші розміри або рознесіть їх на окремі пластини.',
  ),
  noTeeth: template(
    'The teeth of the link {link} are not drawn; only their pitch circle or pitch line is.',
    'Зубці ланки {link} не побудовано; показано лише початкове коло або початкову пряму.',
  ),
  thinHub: template(
    'The hole at the axis of the link {link} leaves too little of its cam or wheel. Choose a smaller hole.',
    'Отвір на осі ланки {link} завеликий для її кулачка або колеса. Виберіть менший отвір.',
  ),
};
