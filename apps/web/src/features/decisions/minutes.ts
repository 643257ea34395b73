import type { Clinic, Measures } from '@clinic-blueprint/solver/clinic';
import { formatMinutes, formatNumber } from '@/lib';

/** A cost in minutes: with the weights scaled to a mean of 1, equal weights give plain minutes. */
export function weightedMinutes({ weights, slotMinutes }: Clinic, cost: number): number {
  return (3 * cost * slotMinutes) / (weights.overtime + weights.waiting + weights.idle);
}

export const formatSlots = ({ slotMinutes }: Pick<Clinic, 'slotMinutes'>, slots: number): string =>
  formatMinutes(slots * slotMinutes);

export const formatRange = (
  { low, high }: { low: number; high: number },
  scale: number,
  digits: number,
): string => `${formatNumber(low * scale, digits)} to ${formatNumber(high * scale, digits)}`;

export const LOST_TIME = [
  { key: 'waiting', label: 'Waiting' },
  { key: 'overtime', label: 'Overtime' },
  { key: 'idle', label: 'Idle time' },
] as const satisfies { key: keyof Measures; label: string }[];
