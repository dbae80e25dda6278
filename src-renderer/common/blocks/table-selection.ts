import { onScopeDispose, shallowRef, type Ref } from 'vue';
import type { Table } from '../../../shared/presentation/content/blocks.ts';
import { rowCount } from '../../../shared/presentation/content/present.ts';
import { useMessages } from '../../stores/messages.ts';
import { useSettings } from '../../stores/settings.ts';
import { commonTexts } from '../../texts/common.ts';
import { copiedText, type CellPosition, type CellRange } from './table-cells.ts';

const PAGE = 15;
const MOVES: Record<string, readonly [rows: number, columns: number] | undefined> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-PAGE, 0],
  PageDown: [PAGE, 0],
  Home: [-Infinity, 0],
  End: [Infinity, 0],
};

/** Selecting and copying cells as in a spreadsheet. `onFocus` hears of the cell that the user has gone to. */
export function useCellSelection(
  table: () => Table,
  grid: Readonly<Ref<HTMLElement | null>>,
  onFocus: (cell: CellPosition) => void,
) {
  const range = shallowRef<CellRange>();
  const lastCell = (): CellPosition => ({ row: rowCount(table()) - 1, column: table().columns.length - 1 });

  function goTo({ row, column }: CellPosition, extend: boolean): void {
    const last = lastCell();
    const focus = { row: Math.max(0, Math.min(last.row, row)), column: Math.max(0, Math.min(last.column, column)) };
    range.value = { anchor: (extend && range.value?.anchor) || focus, focus };
    onFocus(focus);
  }

  function selectColumn(column: number, extend: boolean): void {
    const anchor = { row: lastCell().row, column: (extend ? range.value?.anchor.column : undefined) ?? column };
    range.value = { anchor, focus: { row: 0, column } };
  }

  const selectAll = (): void => void (range.value = { anchor: lastCell(), focus: { row: 0, column: 0 } });

  function key(event: KeyboardEvent, start: CellPosition): void {
    const [move, far] = [MOVES[event.key], event.ctrlKey || event.metaKey];
    const { row, column } = range.value?.focus ?? start;
    const by = (step: number): number => (far && step !== 0 ? step * Infinity : step);
    if (move) goTo({ row: row + by(move[0]), column: column + by(move[1]) }, event.shiftKey);
    else if (far && event.code === 'KeyA') selectAll();
    else return;
    event.preventDefault();
  }

  // With no text selected, the browser sends the event to the page and not to the element that has the focus.
  function copy(event: ClipboardEvent): void {
    if (!range.value || document.activeElement !== grid.value) return;
    const { anchor, focus } = range.value;
    event.clipboardData?.setData('text/plain', copiedText(table(), range.value, useSettings().display));
    event.preventDefault();
    const [rows, columns] = [Math.abs(anchor.row - focus.row) + 1, Math.abs(anchor.column - focus.column) + 1];
    useMessages().tell(commonTexts.copied({ rows, columns }));
  }
  document.addEventListener('copy', copy);
  onScopeDispose(() => document.removeEventListener('copy', copy));

  /** Goes through the copy event, which unlike the clipboard's own interface needs no permission. */
  function copyAll(): void {
    selectAll();
    grid.value?.focus();
    document.execCommand('copy');
  }

  return { range, goTo, selectColumn, key, copyAll };
}
