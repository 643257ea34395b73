export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** Spells out a count that may be given once for all slots. Absent means 0. */
export function perSlot(counts: number | readonly number[] | undefined, slots: number): number[] {
  return typeof counts === 'object' ? [...counts] : new Array<number>(slots).fill(counts ?? 0);
}
