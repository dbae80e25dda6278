import { template } from '../../shared/basics/i18n/text.ts';

export const singularTexts = {
  impact: template(
    'The links {links} keep their assembly at a change point at {angle}°, so their velocities jump. This is an impact, and its forces are unbounded.',
    'Ланки {links} зберігають варіант складання в особливому положенні за кута {angle}°, тому їхні швидкості змінюються стрибком. Це удар, і сили в ньому необмежені.',
  ),
  nearJam: template(
    'Friction nearly jams the links {links}: with the driver at {angle}°, they are about {margin}° from self-locking. The forces there are very sensitive to the friction and to the lengths. Increase the transmission angle, or reduce the friction.',
    'Тертя майже заклинює ланки {links}: за кута повороту вхідної ланки {angle}° до самогальмування лишається близько {margin}°. Сили там дуже чутливі до тертя та до довжин ланок. Збільште кут передачі або зменште тертя.',
  ),
  endsOnLimit: template(
    'The cycle begins or ends on a limit position of the links {links}, with the driver at {angle}°. Their velocities and forces grow without bound there.',
    'Цикл починається або закінчується в крайньому положенні ланок {links} за кута повороту вхідної ланки {angle}°. Їхні швидкості та сили там необмежено зростають.',
  ),
};
