import type { Blueprint } from './blueprint.ts';
import { slotTime } from './clock.ts';
import { perSlot, sum } from './counts.ts';
import type { InputIssue } from './input-error.ts';
import type { Clinic, Discipline } from './schema.ts';

/** A discipline's staff and rules, with one count per clinician slot. */
export function placesOf(clinic: Pick<Clinic, 'slots'>, discipline: Discipline) {
  return {
    clinicians: perSlot(discipline.clinicians, clinic.slots + 1),
    fixedRegular: perSlot(discipline.fixedRegular, clinic.slots + 1),
    fixedHeld: perSlot(discipline.fixedHeld, clinic.slots + 1),
  };
}

/** Rules of a clinic that no blueprint can keep together. */
export function* ruleConflicts(clinic: Clinic): Iterable<InputIssue> {
  for (const [s, discipline] of clinic.disciplines.entries()) {
    const { name, minRegular = 0 } = discipline;
    const { clinicians, fixedRegular, fixedHeld } = placesOf(clinic, discipline);
    if (fixedHeld[0]! > 0) {
      yield {
        path: ['disciplines', s, 'fixedHeld', 0],
        message: `${name} cannot hold a place at ${slotTime(clinic, 1)}: no patient has seen an NP by then`,
      };
    }
    for (const [t, present] of clinicians.entries()) {
      if (fixedRegular[t]! + fixedHeld[t]! > present) {
        yield {
          path: ['disciplines', s, fixedHeld[t]! > 0 ? 'fixedHeld' : 'fixedRegular', t],
          message: `${name} has ${present} places at ${slotTime(clinic, t + 1)}, too few to fix ${fixedRegular[t]} as regular (fixedRegular) and ${fixedHeld[t]} as held (fixedHeld)`,
        };
      }
    }
    if (minRegular > 0 && minRegular > sum(clinicians) - sum(fixedHeld)) {
      const held = sum(fixedHeld) > 0 ? `, of which ${sum(fixedHeld)} are fixed as held (fixedHeld)` : '';
      yield {
        path: ['disciplines', s, 'minRegular'],
        message: `${name} must see ${minRegular} regular patients (minRegular), but has ${sum(clinicians)} places${held}`,
      };
    }
  }
}

/** The clinic's rules that a blueprint breaks. Such a blueprint can still be evaluated. */
export function ruleBreaches(clinic: Clinic, blueprint: Blueprint): InputIssue[] {
  const issues: InputIssue[] = [];
  for (const discipline of clinic.disciplines) {
    const { name, minRegular = 0 } = discipline;
    const { clinicians, fixedRegular, fixedHeld } = placesOf(clinic, discipline);
    const regular = blueprint.regular[name] ?? [];
    for (const [t, booked] of regular.entries()) {
      const breach = (rule: string) =>
        issues.push({
          path: ['regular', name, t],
          message: `${name} books ${booked} at ${slotTime(clinic, t + 1)}, but the clinic fixes ${rule}`,
        });
      if (booked < fixedRegular[t]!) breach(`${fixedRegular[t]} as regular`);
      if (clinicians[t]! - booked < fixedHeld[t]!) breach(`${fixedHeld[t]} of ${clinicians[t]} as held`);
    }
    if (sum(regular) < minRegular) {
      issues.push({
        path: ['regular', name],
        message: `${name} books ${sum(regular)} regular patients, but must see at least ${minRegular}`,
      });
    }
  }
  return issues;
}
