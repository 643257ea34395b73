import type { Group } from './cells.ts';

/** In rem. */
const LETTER = 0.43;
const GROUP_GAP = 0.6;
const LOCK = 1.4;

const LONGEST_WORD = 20;
const FEW_GROUPS = 4;

/** The least width of each column, in rem: room for its label, and for the longest word of its discipline. */
export function columnWidths(groups: Group[], compact: boolean, lockable: boolean) {
  // Few columns can afford to be wide, which keeps them even beside a long name.
  const letter = groups.length > FEW_GROUPS || groups.some(({ width }) => width > 2) ? 2 : 2.8;
  const label = (compact ? letter : 3.5) + (lockable ? LOCK : 0);
  return groups.flatMap(({ name, width }) => {
    const letters = Math.min(LONGEST_WORD, Math.max(...name.split(/\s/).map((word) => word.length)));
    const rem = Math.max(label, (letters * LETTER) / width) + GROUP_GAP / width;
    return Array.from({ length: width }, (_, c) => ({ key: `${name} ${c}`, rem }));
  });
}
