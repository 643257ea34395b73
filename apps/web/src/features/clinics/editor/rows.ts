import { sum } from '@clinic-blueprint/solver/clinic';
import { newRequestKey } from '@/lib';
import { t } from '../nl.ts';
import type { Entry } from './types.ts';

const tidy = (value: number) => Number(value.toPrecision(14));
export const toPercent = (share: Entry): Entry => (share === undefined ? undefined : tidy(share * 100));
export const fromPercent = (percent: Entry): number => tidy((percent ?? 0) / 100);

export const total = (entries: Entry[]): number => sum(entries.map((entry) => entry || 0));

/** Never that of a removed row, to which another may still refer. */
export const newKey = newRequestKey;

export const withRow = <Row extends { key: string }>(
  rows: Row[],
  key: string,
  changes: Partial<Row>,
): Row[] => rows.map((row) => (row.key === key ? { ...row, ...changes } : row));

export const withoutRow = <Row extends { key: string }>(rows: Row[], key: string): Row[] =>
  rows.filter((row) => row.key !== key);

/** What a row is called, also before its name is typed. */
export const disciplineLabel = ({ name }: { name: string }, index: number): string =>
  name.trim() || t('Discipline {number}', { number: index + 1 });

export const pathwayLabel = ({ name }: { name: string }, index: number): string =>
  name.trim() || t('Pathway {number}', { number: index + 1 });

export const clinicianLabel = ({ name }: { name: string }, index: number): string =>
  name.trim() || t('Clinician {number}', { number: index + 1 });
