import type { MenuItemConstructorOptions as Item } from 'electron';
import { COMMANDS, MENUS, RECENT_LABEL, type CommandId, type CommandMenu } from '../../shared/api/commands.ts';
import type { KnownFile, MenuState } from '../../shared/api/host.ts';
import type { Language } from '../../shared/basics/i18n/text.ts';
import { roleTexts } from '../texts/desktop.ts';

export interface MenuContext {
  language: Language;
  state: MenuState;
  recent: readonly KnownFile[];
  isMac: boolean;
  choose: (id: CommandId) => void;
  openRecent: (id: string) => void;
}

type Role = keyof typeof roleTexts;

const SEPARATOR: Item = { type: 'separator' };
const CLIPBOARD: Role[] = ['cut', 'copy', 'paste', 'selectAll'];

const roleItems = (roles: readonly Role[], language: Language): Item[] =>
  roles.map((role) => ({ role, label: roleTexts[role][language] }));

/** The platform's standard items, which are added to the end of each shared menu. */
function rolesOf(menu: string, isMac: boolean): Role[] {
  if (menu === 'file') return isMac ? ['minimize', 'close'] : ['quit'];
  if (menu === 'view') return ['zoomIn', 'zoomOut', 'resetZoom', 'togglefullscreen'];
  return menu === 'edit' ? CLIPBOARD : [];
}

function commandItem(id: CommandId, { language, state, choose }: MenuContext): Item {
  const { label, shortcut: accelerator, choice } = COMMANDS[id];
  const tick: Item = choice ? { type: 'radio', checked: state.checked.includes(id) } : {};
  const enabled = !state.disabled.includes(id);
  // The page handles the shortcuts, so the menu only shows them. macOS registers them all the same, but gives the menu
  // only the key presses that the page has not taken.
  const shortcut: Item = { accelerator, registerAccelerator: false };
  return { id, label: label[language], enabled, click: () => choose(id), ...shortcut, ...tick };
}

function recentItem({ language, recent, openRecent }: MenuContext): Item {
  const submenu = recent.map(({ id, name, folder }) => ({
    // A single ampersand would mark a letter as the item's access key.
    label: `${name} — ${folder}`.replaceAll('&', '&&'),
    click: () => openRecent(id),
  }));
  return { id: 'recent', label: RECENT_LABEL[language], enabled: recent.length > 0, submenu };
}

function menuItem({ id, label, items }: CommandMenu, context: MenuContext): Item {
  const own = items.map((item) => {
    if (typeof item !== 'string') return menuItem(item, context);
    return item === '-' ? SEPARATOR : item === 'recent' ? recentItem(context) : commandItem(item, context);
  });
  const added = roleItems(rolesOf(id, context.isMac), context.language);
  return { label: label[context.language], submenu: added.length > 0 ? [...own, SEPARATOR, ...added] : own };
}

export function menuBar(context: MenuContext): Item[] {
  const menus = MENUS.map((menu) => menuItem(menu, context));
  const hiding = roleItems(['hide', 'hideOthers', 'unhide'], context.language);
  const application = {
    label: 'Linkwright',
    submenu: [...hiding, SEPARATOR, ...roleItems(['quit'], context.language)],
  };
  return context.isMac ? [application, ...menus] : menus;
}

/** The context menu of a text field. */
export const fieldMenu = (language: Language): Item[] => roleItems(CLIPBOARD, language);
