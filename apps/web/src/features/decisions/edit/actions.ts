import type { Block } from '@/ui';
import { t } from './nl.ts';
import { addPlace, type Board, type Move, makeBuffer, movePlace, nudge, switchKind } from './rearrange.ts';

/** Something that can be done to a block, from its menu or by a key. */
export interface BlockAction {
  label: string;
  /** As `keyOf` spells it. */
  key?: string;
  move: () => Move | undefined;
}

export const keyOf = ({ key, shiftKey }: { key: string; shiftKey: boolean }): string =>
  key.length === 1 ? key.toLowerCase() : `${shiftKey ? 'Shift+' : ''}${key === 'Backspace' ? 'Delete' : key}`;

/** The first is what a click does. */
export function actionsOn(board: Board, block: Block): BlockAction[] {
  if (block.kind === 'buffer') {
    return [
      { label: t('Add a regular place'), key: 'r', move: () => addPlace(board, block, 'regular') },
      { label: t('Add a held place'), key: 'h', move: () => addPlace(board, block, 'held') },
    ];
  }
  const discipline = board.columns[block.column]?.discipline;
  const neighbourKeys = new Map([
    [block.column - 1, 'Shift+ArrowLeft'],
    [block.column + 1, 'Shift+ArrowRight'],
  ]);
  const toColleagues = board.columns.flatMap((own, column) =>
    own.discipline !== discipline || column === block.column
      ? []
      : {
          label: t('Give to {name}', { name: own.clinician.name }),
          key: neighbourKeys.get(column),
          move: () => movePlace(board, block, { column, start: block.start }),
        },
  );
  const other =
    block.kind === 'held'
      ? { label: t('Make regular'), key: 'r' }
      : { label: t('Hold for a walk-in'), key: 'h' };
  return [
    { ...other, move: () => switchKind(board, block) },
    { label: t('Move earlier'), key: 'Shift+ArrowUp', move: () => nudge(board, block, -1) },
    { label: t('Move later'), key: 'Shift+ArrowDown', move: () => nudge(board, block, 1) },
    ...toColleagues,
    { label: t('Make a buffer'), key: 'Delete', move: () => makeBuffer(board, block) },
  ];
}
