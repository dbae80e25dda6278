import { expect, test } from 'vitest';
import { COMMANDS, MENUS } from '../../../shared/api/commands.ts';

const itemsOf = (menu) => menu.items.flatMap((item) => (item.items ? itemsOf(item) : [item]));

test('every command is in one menu', () => {
  const listed = MENUS.flatMap(itemsOf).filter((item) => item !== '-' && item !== 'recent');
  expect(listed.sort()).toEqual(Object.keys(COMMANDS).sort());
});

test.each(['shortcut', 'browserShortcut'])('no two commands share a %s', (kind) => {
  const keys = Object.values(COMMANDS)
    .flatMap((command) => [command[kind] ?? command.shortcut, command.alternativeShortcut])
    .filter(Boolean);
  expect(new Set(keys).size).toBe(keys.length);
});
