import { type Clinic, LIMITS } from '@clinic-blueprint/solver/clinic';
import type { WhatIfVariantInput } from '@/generated/graphql.ts';
import { formatChange } from '@/lib';
import { t } from '../nl.ts';

/** One thing that a variant can have more or fewer of. `path` is where the API reports its faults. */
export interface Lever {
  label: string;
  path: [field: 'nursePractitioners' | 'patients'] | [field: 'clinicians', discipline: string];
}

export interface Variant {
  key: number;
  /** Another clinic, to compare as it is. */
  other?: Clinic;
  /** By position in the levers. */
  changes: (number | undefined)[];
}

export const leversOf = ({ disciplines }: Clinic): Lever[] => [
  { label: t('NPs'), path: ['nursePractitioners'] },
  ...disciplines.map(({ name }): Lever => ({ label: name, path: ['clinicians', name] })),
  { label: t('Patients'), path: ['patients'] },
];

/** Such as `NPs +1, Surgery −1`. */
export function labelOf({ other, changes }: Variant, levers: Lever[]): string {
  const parts = levers.flatMap(({ label }, i) => (changes[i] ? `${label} ${formatChange(changes[i])}` : []));
  const label = other?.name ?? (parts.join(', ') || t('No change'));
  return label.length > LIMITS.nameLength
    ? `${label.slice(0, LIMITS.nameLength - 1).toWellFormed()}…`
    : label;
}

export function toInput(variant: Variant, levers: Lever[]): WhatIfVariantInput {
  const { other, changes } = variant;
  return {
    label: labelOf(variant, levers),
    definition: other,
    nursePractitioners: changes[0],
    patients: changes[levers.length - 1],
    clinicians: levers.flatMap(({ path: [, discipline] }, i) =>
      discipline && changes[i] ? { discipline, change: changes[i] } : [],
    ),
  };
}

export const isReadable = (change: number | undefined): boolean =>
  change === undefined || (Number.isInteger(change) && Math.abs(change) <= LIMITS.patients);
