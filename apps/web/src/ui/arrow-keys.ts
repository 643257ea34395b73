import type { KeyboardEvent } from 'react';

const STEPS: Record<string, [rows: number, columns: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** Lets the arrow keys move between the controls in a table's body, past cells that have none. */
export function moveFocusInTable(event: KeyboardEvent<HTMLTableElement>): void {
  const step = STEPS[event.key];
  const from = event.target instanceof Element ? event.target.closest('td') : null;
  if (!step || event.altKey || event.shiftKey || !(from?.parentElement instanceof HTMLTableRowElement))
    return;
  event.preventDefault();
  for (let distance = 1; ; distance++) {
    const row = event.currentTarget.rows[from.parentElement.rowIndex + distance * step[0]];
    const cell = row?.cells[from.cellIndex + distance * step[1]];
    if (!cell) return;
    const control = cell.querySelector<HTMLElement>('button, input');
    if (control) {
      control.focus();
      return;
    }
  }
}
