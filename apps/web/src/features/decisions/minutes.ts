import type { Clinic, Measures } from '@clinic-blueprint/solver/clinic';
import { formatMinutes, formatNumber } from '@/lib';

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
