import { defineStore } from 'pinia';
import { computed, ref, watchEffect } from 'vue';
import type { CommandId } from '../../shared/api/commands.ts';
import { EXPORT_FORMATS, SHEET_FORMATS, type SheetFormat } from '../../shared/api/methods/export.ts';
import { THEMES } from '../../shared/api/settings.ts';
import { LANGUAGES } from '../../shared/basics/i18n/text.ts';
import { exportProject } from '../common/save.ts';
import { host } from '../host/index.ts';
import { onShortcut } from '../host/shortcuts.ts';
import { printSheets } from '../sheets/print.ts';
import { useAnalysis } from '../stores/analysis.ts';
import { useCursor } from '../stores/cursor.ts';
import { useDocument } from '../stores/document.ts';
import { useSettings } from '../stores/settings.ts';
import { useFiles } from './files.ts';
import { TABS, useTabs } from './tabs.ts';
import { finishTyping, undoTypingIn } from './typing.ts';

type Actions = Partial<Record<CommandId, () => unknown>>;

const each = <T extends string>(prefix: string, values: readonly T[], act: (value: T) => unknown): Actions =>
  Object.fromEntries(values.map((value) => [`${prefix}.${value}`, () => act(value)]));

/** What each command of the menus and shortcuts does. */
export const useCommands = defineStore('commands', () => {
  const [document, analysis, settings] = [useDocument(), useAnalysis(), useSettings()];
  const [files, tabs, cursor] = [useFiles(), useTabs(), useCursor()];
  const dialog = ref<
    'examples' | 'help' | 'about' | 'paste' | 'animation' | 'outlines' | 'batch' | 'note' | 'synthesis' | SheetFormat
  >();

  /** Text that never reached the project is the latest change, and is taken back first. */
  function undo(): void {
    if (analysis.unreadable.size === 0) document.undo();
    else for (const field of analysis.unreadable.values()) field.discard();
  }

  const actions: Actions = {
    new: files.create,
    synthesise: () => (dialog.value = 'synthesis'),
    open: files.open,
    openPasted: () => (dialog.value = 'paste'),
    examples: () => (dialog.value = 'examples'),
    save: () => files.save(),
    saveAs: () => files.save('saveAs'),
    ...each('export', EXPORT_FORMATS, (format) => exportProject(format)),
    ...each('export', SHEET_FORMATS, (format) => (dialog.value = format)),
    'export.docx': () => (dialog.value = 'note'),
    'export.gif': () => (dialog.value = 'animation'),
    'export.outlines': () => (dialog.value = 'outlines'),
    'export.batch': () => (dialog.value = 'batch'),
    print: printSheets,

    undo,
    redo: document.redo,
    ...each(
      'tab',
      TABS.map(({ id }) => id),
      tabs.show,
    ),
    play: cursor.toggle,
    ...each('language', ['system', ...LANGUAGES], (language) => settings.change({ language })),
    ...each('theme', THEMES, (theme) => settings.change({ theme })),
    help: () => (dialog.value = 'help'),
    about: () => (dialog.value = 'about'),
  };

  const checked = computed<CommandId[]>(() => [
    `tab.${tabs.current.id}`,
    `language.${settings.chosen.language}`,
    `theme.${settings.chosen.theme}`,
  ]);

  async function run(id: CommandId): Promise<void> {
    if (window.document.querySelector('.dialog') && id !== 'play') {
      // In a dialog, undo and redo belong to the text that is being typed.
      if (id === 'undo' || id === 'redo') undoTypingIn('.dialog', id);
      return;
    }
    finishTyping();
    await Promise.resolve();
    await actions[id]?.();
  }

  watchEffect(() => host.setMenuState({ disabled: [], checked: checked.value }));
  host.onCommand(run);
  onShortcut(run);

  return { dialog, run };
});
