/** What is kept of a history import: counts and choices, never rows or the file's name. */
import {
  DATE_ORDERS,
  FIELDS,
  type HistoryCounts,
  type HistoryReading,
  LEFT_OUT_REASONS,
  type Mapping,
  type Rename,
} from '@clinic-blueprint/files';
import type { Clinic } from '@clinic-blueprint/solver/clinic';
import { z } from 'zod';
import type { Caller } from '../caller/caller.ts';
import type { Transaction } from '../runtime/database.ts';
import { stored } from '../runtime/stored.ts';
import { filter, rename } from './choices.ts';

const named = z.object({ name: z.string(), patients: z.number() });

export const storedCounts = stored<HistoryCounts>(
  'history',
  z.object({
    patients: z.number(),
    clinicDays: z.number(),
    firstDate: z.string().nullable(),
    lastDate: z.string().nullable(),
    disciplines: z.array(named),
    pathways: z.array(named.extend({ disciplines: z.array(z.string()) })).optional(),
    tumourTypes: z.array(named.extend({ referrals: z.array(named) })),
    demand: z.array(z.object({ patients: z.number(), days: z.number() })),
  }),
);

export const storedReading = stored<Pick<HistoryReading, 'leftOut' | 'mapping'>>(
  'reading of a history',
  z.object({
    leftOut: z.array(z.object({ reason: z.enum(LEFT_OUT_REASONS), rows: z.number() })),
    mapping: z.object({
      columns: z.partialRecord(z.enum(FIELDS), z.string().nullable()),
      renames: z.array(rename),
      where: z.array(filter),
      dateOrder: z.enum(DATE_ORDERS).optional(),
      fillDown: z.boolean().optional(),
      mergedRows: z.enum(['one', 'each']).optional(),
    }),
  }),
);

export async function keepImport(
  tx: Transaction,
  clinicId: string,
  counts: HistoryCounts,
  reading: HistoryReading,
): Promise<void> {
  const { leftOut, toRemember: mapping } = reading;
  await tx.historyImport.create({
    data: {
      clinicId,
      counts: storedCounts.write(counts),
      reading: storedReading.write({ leftOut, mapping }),
    },
  });
}

/** A discipline or pathway that was renamed has its first name as its id, which exports may still use. */
export function followingRenames(
  { disciplines, pathways = [] }: Clinic,
  renames: readonly Rename[] = [],
): Rename[] {
  const all = [...disciplines, ...pathways];
  const renamed = all.flatMap(({ id, name }) =>
    id === undefined || all.some((other) => other.name === id) ? [] : { from: id, to: name },
  );
  return [
    ...renamed.filter(({ from }) => !renames.some((rename) => rename.from === from)),
    ...renames.map(({ from, to }) => ({ from, to: renamed.find((rename) => rename.from === to)?.to ?? to })),
  ];
}

/** The choices of the clinic's last import, in the names that `definition` has. */
export async function earlierMapping({ db }: Caller, clinicId: string, definition: Clinic): Promise<Mapping> {
  const last = await db.historyImport.findFirst({
    where: { clinicId },
    orderBy: { id: 'desc' },
    select: { reading: true },
  });
  const mapping = storedReading.readOrNull(last?.reading)?.mapping;
  return { columns: {}, where: [], ...mapping, renames: followingRenames(definition, mapping?.renames) };
}
