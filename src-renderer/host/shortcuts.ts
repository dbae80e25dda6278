import { BRIDGE_NAME } from '../../shared/api/bridge.ts';
import { COMMANDS, type CommandId } from '../../shared/api/commands.ts';

/*
 * The page handles the shortcuts in both hosts. Electron's menu cannot: on Windows and Linux, Chromium spends Ctrl+Z on
 * the typing history of any field before the menu sees it.
 */

const isMac = navigator.userAgent.includes('Mac');

export const forThisSystem = (shortcut = ''): string => shortcut.replace('CmdOrCtrl', isMac ? 'Cmd' : 'Ctrl');

/** `Ctrl+Shift+S`; empty if the command has none. */
export function shortcutLabel(id: CommandId): string {
  const { shortcut, browserShortcut = shortcut } = COMMANDS[id];
  return forThisSystem(BRIDGE_NAME in window ? shortcut : browserShortcut);
}

/** A Latin layout's letters go by what they type. Digits, and the letters of other alphabets, go by their position. */
export function keyName({ key, code }: KeyboardEvent): string {
  if (key === 'Enter') return key;
  if (/^[a-z]$/i.test(key) || (/^[ -~]$/.test(key) && code.startsWith('Key'))) return key.toUpperCase();
  return code.replace(/^(Key|Digit)/, '');
}

function commandFor(event: KeyboardEvent): CommandId | undefined {
  const held = { Cmd: event.metaKey, Ctrl: event.ctrlKey, Alt: event.altKey, Shift: event.shiftKey };
  const modifiers = Object.entries(held).flatMap(([name, down]) => (down ? [name] : []));
  if (modifiers.length === 0 && event.key !== 'F1') return undefined;
  const pressed = [...modifiers, keyName(event)].join('+');
  return (Object.keys(COMMANDS) as CommandId[]).find(
    (id) => shortcutLabel(id) === pressed || forThisSystem(COMMANDS[id].alternativeShortcut) === pressed,
  );
}

/** Outside a field or a dialog, Ctrl+A would highlight every label of the window. */
function selectsWholeWindow(event: KeyboardEvent): boolean {
  if (!(isMac ? event.metaKey : event.ctrlKey) || event.shiftKey || event.altKey || keyName(event) !== 'A')
    return false;
  return event.target instanceof Element && !event.target.closest('input, textarea, dialog, [role=dialog]');
}

/** Calls the listener once for each shortcut pressed, and keeps the key press from the browser and the native menu. */
export function onShortcut(listener: (id: CommandId) => void): void {
  addEventListener('keydown', (event) => {
    const id = event.defaultPrevented ? undefined : commandFor(event);
    if (selectsWholeWindow(event)) event.preventDefault();
    if (!id) return;
    event.preventDefault();
    if (!event.repeat || COMMANDS[id].repeats) listener(id);
  });
}
