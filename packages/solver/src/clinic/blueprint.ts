import { z } from 'zod';
import { slotTime } from './clock.ts';
import { perSlot, sum } from './counts.ts';
import { list, parseInput, wholeNumber } from './fields.ts';
import { InputError, type InputIssue, suggest } from './input-error.ts';
import { LIMITS } from './limits.ts';
import type { Clinic } from './schema.ts';

/** Per discipline name, the regular patients that may be booked in each of the `T+1` clinician slots. */
export type Grid = Record<string, number[]>;

export interface Blueprint {
  regular: Grid;
}

const blueprintSchema = z.object(
  {
    regular: z.record(
      z.string().trim().normalize('NFC'),
      list(wholeNumber(0, LIMITS.clinicians), 0, LIMITS.slots + 1),
      'must map each discipline to its regular patients per slot',
    ),
  },
  'must be an object with the key "regular"',
);

/** Validates a blueprint file against a clinic. Keys other than `regular` are dropped. */
export function parseBlueprint(clinic: Clinic, input: unknown): Blueprint {
  const blueprint = parseInput(blueprintSchema, input);
  const issues = misfits(clinic, blueprint);
  if (issues.length > 0) throw new InputError(issues);
  return {
    regular: Object.fromEntries(clinic.disciplines.map(({ name }) => [name, blueprint.regular[name]!])),
  };
}

/** Why a blueprint does not fit a clinic's disciplines, slots or staff. Empty when it fits. */
export function misfits(clinic: Clinic, { regular }: Blueprint): InputIssue[] {
  const names = clinic.disciplines.map(({ name }) => name);
  const issues: InputIssue[] = Object.keys(regular)
    .filter((name) => !names.includes(name))
    .slice(0, LIMITS.disciplines)
    .map((name) => ({ path: ['regular', name], message: `unknown discipline: ${suggest(name, names)}` }));

  for (const { name, clinicians } of clinic.disciplines) {
    const path = ['regular', name];
    const counts = Object.hasOwn(regular, name) ? regular[name] : undefined;
    if (counts?.length !== clinic.slots + 1) {
      const found = counts ? `has ${counts.length} counts` : 'is missing';
      issues.push({ path, message: `${found}, but clinicians work ${clinic.slots + 1} slots` });
      continue;
    }
    for (const [t, present] of perSlot(clinicians, clinic.slots + 1).entries()) {
      if (counts[t]! > present) {
        const message = `books ${counts[t]} at ${slotTime(clinic, t + 1)}, but has ${present} places then`;
        issues.push({ path: [...path, t], message });
      } else if (t === 0 && counts[t]! < present) {
        const message = `must be ${present}: no patient has seen an NP by ${slotTime(clinic, 1)}, so that slot is booked in full`;
        issues.push({ path: [...path, t], message });
      }
    }
  }
  return issues;
}

/** How many regular patients a blueprint lets the clinic book on one day. */
export function regularAppointments({ regular }: Blueprint): number {
  return sum(Object.values(regular).flat());
}
