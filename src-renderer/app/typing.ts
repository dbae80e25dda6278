/**
 * Makes the field that is being typed into commit its text, as it does when it loses the focus. This works for any
 * field that commits on `blur` or `change`, and the project has the text by the time it returns.
 */
export function finishTyping(): void {
  const field = document.activeElement;
  if (!(field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement)) return;
  field.blur();
  field.focus();
}

/**
 * Undoes or redoes typing in the fields inside the elements that match a selector. The browser keeps one history for
 * the whole page, so a step that turns out to belong to another field is hidden from that field and reversed.
 */
export function undoTypingIn(selector: string, command: 'undo' | 'redo'): void {
  const outside: Event[] = [];
  function intercept(event: Event): void {
    if ((event.target as Element).closest(selector)) return;
    event.stopImmediatePropagation();
    outside.push(event);
  }
  const focused = document.activeElement;
  addEventListener('input', intercept, true);
  document.execCommand(command);
  if (outside.length > 0) {
    document.execCommand(command === 'undo' ? 'redo' : 'undo');
    if (focused instanceof HTMLElement) focused.focus();
  }
  removeEventListener('input', intercept, true);
}
