import { text, verbatim, type Text } from '../basics/i18n/text.ts';

export interface Command {
  label: Text;
  /** In Electron's notation, where `CmdOrCtrl` is Command on macOS and Control elsewhere. */
  shortcut?: string;
  /** Stands in where a browser keeps the shortcut for itself. */
  browserShortcut?: string;
  /** A second shortcut, which the menus do not show. */
  alternativeShortcut?: string;
  /** Whether holding the shortcut down repeats the command. */
  repeats?: boolean;
  /** One of a set, of which the chosen one is ticked. */
  choice?: boolean;
}

const command = (en: string, uk: string, shortcut?: string): Command => ({ label: text(en, uk), shortcut });
const choice = (label: Text): Command => ({ label, choice: true });
const tab = (en: string, uk: string, key: number): Command => ({
  ...choice(text(en, uk)),
  shortcut: `CmdOrCtrl+${key}`,
  browserShortcut: `Alt+${key}`,
});

const commands = {
  new: { ...command('New', 'Створити', 'CmdOrCtrl+N'), browserShortcut: 'Alt+N' },
  synthesise: command('New from a path or poses…', 'Створити за траєкторією або положеннями…'),
  open: command('Open…', 'Відкрити…', 'CmdOrCtrl+O'),
  openPasted: command('Open a link or an expression…', 'Відкрити посилання або вираз…'),
  examples: command('Examples…', 'Приклади…', 'CmdOrCtrl+G'),
  save: command('Save', 'Зберегти', 'CmdOrCtrl+S'),
  saveAs: command('Save as…', 'Зберегти як…', 'CmdOrCtrl+Shift+S'),
  'export.xlsx': command('Excel workbook…', 'Книга Excel…', 'CmdOrCtrl+E'),
  'export.docx': command('Calculation note, DOCX…', 'Пояснювальна записка, DOCX…'),
  'export.pdf': command('Sheets, PDF…', 'Аркуші, PDF…', 'CmdOrCtrl+Shift+E'),
  'export.svg': command('Sheets, SVG…', 'Аркуші, SVG…'),
  'export.dxf': command('Sheets, DXF…', 'Аркуші, DXF…'),
  'export.gif': command('Animation, GIF…', 'Анімація, GIF…'),
  'export.outlines': command('Link outlines, DXF or SVG…', 'Контури ланок, DXF або SVG…'),
  'export.csv': command('Results, CSV…', 'Результати, CSV…'),
  'export.json': command('Results, JSON…', 'Результати, JSON…'),
  'export.batch': command('All variants, ZIP…', 'Усі варіанти, ZIP…'),
  print: command('Print…', 'Друкувати…', 'CmdOrCtrl+P'),

  undo: { ...command('Undo', 'Скасувати', 'CmdOrCtrl+Z'), repeats: true },
  redo: { ...command('Redo', 'Повторити', 'CmdOrCtrl+Shift+Z'), alternativeShortcut: 'CmdOrCtrl+Y', repeats: true },

  'tab.mechanism': tab('Mechanism', 'Механізм', 1),
  'tab.motion': tab('Motion', 'Рух', 2),
  'tab.forces': tab('Forces', 'Сили', 3),
  'tab.drive': tab('Drive', 'Привід', 4),
  'tab.cams': tab('Cams', 'Кулачки', 5),
  'tab.gears': tab('Gears', 'Передачі', 6),
  'tab.studies': tab('Studies', 'Дослідження', 7),
  'tab.sheets': tab('Sheets', 'Аркуші', 8),
  play: command('Play or pause', 'Пуск або пауза', 'CmdOrCtrl+Enter'),
  'language.system': choice(text('System default', 'Як у системі')),
  'language.en': choice(verbatim('English')),
  'language.uk': choice(verbatim('Українська')),
  'theme.system': choice(text('System default', 'Як у системі')),
  'theme.light': choice(text('Light', 'Світла')),
  'theme.dark': choice(text('Dark', 'Темна')),

  help: command('Help', 'Довідка', 'F1'),
  about: command('About Linkwright', 'Про Linkwright'),
} satisfies Record<string, Command>;

export type CommandId = keyof typeof commands;

/** Everything that a menu or a shortcut can ask of the window. */
export const COMMANDS: Readonly<Record<CommandId, Command>> = commands;

export interface CommandMenu {
  id: string;
  label: Text;
  /** `-` is a separator, and `recent` the submenu of recent files. */
  items: readonly (CommandId | '-' | 'recent' | CommandMenu)[];
}

const menu = (id: string, en: string, uk: string, items: CommandMenu['items']): CommandMenu => ({
  id,
  label: text(en, uk),
  items,
});
const group = (prefix: string): CommandId[] =>
  (Object.keys(COMMANDS) as CommandId[]).filter((id) => id.startsWith(`${prefix}.`));

export const RECENT_LABEL = text('Open recent', 'Недавні файли');

/** The native menu bar. The window's own top bar offers the same commands in either host. */
export const MENUS: readonly CommandMenu[] = [
  menu('file', 'File', 'Файл', [
    'new',
    'synthesise',
    'open',
    'openPasted',
    'recent',
    'examples',
    '-',
    'save',
    'saveAs',
    '-',
    menu('export', 'Export', 'Експорт', group('export')),
    'print',
  ]),
  menu('edit', 'Edit', 'Редагування', ['undo', 'redo']),
  menu('view', 'View', 'Вигляд', [
    ...group('tab'),
    '-',
    'play',
    '-',
    menu('language', 'Language', 'Мова', group('language')),
    menu('theme', 'Theme', 'Тема', group('theme')),
  ]),
  menu('help', 'Help', 'Довідка', ['help', 'about']),
];
