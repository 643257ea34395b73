import type { Clinic, Measures } from '@clinic-blueprint/solver/clinic';
import { formatMinutes, formatNumber } from '@/lib';
import { t } from './nl.ts';

export const formatSlots = ({ slotMinutes }: Pick<Clinic, 'slotMinutes'>, slots: number): string =>
  formatMinutes(slots * slotMinutes);

export const formatRange = (
  { low, high }: { low: number; high: number },
  scale: number,
  digits: number,
): string =>
  t('{low} to {high}', { low: formatNumber(low * scale, digits), high: formatNumber(high * scale, digits) });

export const LOST_TIME = [
  { key: 'waiting', label: t('Waiting') },
  { key: 'overtime', label: t('Overtime') },
  { key: 'idle', label: t('Idle time') },
] as const satisfies { key: keyof Measures; label: string }[];
