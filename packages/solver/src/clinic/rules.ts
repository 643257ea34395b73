import { clockTime, slotTime } from './clock.ts';
import {
  type BlueprintInput,
  type Column,
  columnsOf,
  fromColumns,
  listedPlaces,
  placeIssues,
} from './columns.ts';
import { perSlot, sum } from './counts.ts';
import { type ExpandedDiscipline, expandClinic } from './expand.ts';
import type { Fault } from './form.ts';
import { isNamed } from './head-counts.ts';
import type { InputIssue } from './input-error.ts';
import { say } from './messages.ts';
import type { Clinic, Discipline } from './types.ts';

/** A counted discipline's staff and rules, with one count per clinician slot. */
export function placesOf(clinic: Pick<Clinic, 'slots'>, discipline: Discipline) {
  return {
    clinicians: perSlot(discipline.clinicians, clinic.slots + 1),
    fixedRegular: perSlot(discipline.fixedRegular, clinic.slots + 1),
    fixedHeld: perSlot(discipline.fixedHeld, clinic.slots + 1),
  };
}

/** The most regular patients that fit in a discipline's hours, around its fixed places. */
function mostRegular({ clinicians, regularMinutes }: ExpandedDiscipline): number {
  let most = 0;
  for (const { hours, fixed } of clinicians) {
    for (const { from, until } of hours) {
      let free = from;
      for (const { start, end, kind } of fixed.filter(({ start }) => from <= start && start < until)) {
        most += Math.floor((start - free) / regularMinutes) + (kind === 'regular' ? 1 : 0);
        free = end;
      }
      most += Math.floor((until - free) / regularMinutes);
    }
  }
  return most;
}

function* fixedCountConflicts(clinic: Clinic, s: number): Iterable<Fault> {
  const { name } = clinic.disciplines[s]!;
  const { clinicians, fixedRegular, fixedHeld } = placesOf(clinic, clinic.disciplines[s]!);
  if (fixedHeld[0]! > 0) {
    yield {
      path: ['disciplines', s, 'fixedHeld', 0],
      ...say('heldTooEarly', { name, time: slotTime(clinic, 1) }),
    };
  }
  for (const [t, present] of clinicians.entries()) {
    const [regular, held] = [fixedRegular[t]!, fixedHeld[t]!];
    if (regular + held <= present) continue;
    yield {
      path: ['disciplines', s, held > 0 ? 'fixedHeld' : 'fixedRegular', t],
      ...say('tooManyFixed', { name, present, time: slotTime(clinic, t + 1), regular, held }),
    };
  }
}

/** Rules of a clinic that no blueprint can keep together. */
export function* ruleConflicts(clinic: Clinic): Iterable<Fault> {
  const expanded = expandClinic(clinic);
  for (const [s, discipline] of expanded.disciplines.entries()) {
    const { name, minRegular, clinicians } = discipline;
    const pinned = (clinic.disciplines[s]!.staff ?? []).flatMap(({ fixed }, i) =>
      [...placeIssues(expanded, clinicians[i]!, listedPlaces(expanded, discipline, fixed))].map((issue) => ({
        ...issue,
        path: ['disciplines', s, 'staff', i, 'fixed', ...issue.path],
      })),
    );
    yield* isNamed(clinic) ? pinned : fixedCountConflicts(clinic, s);
    const most = mostRegular(discipline);
    if (pinned.length > 0 || minRegular === 0 || minRegular <= most) continue;
    const held = sum(clinic.disciplines[s]!.fixedHeld ?? []);
    const said = say('minRegularTooHigh', { name, minRegular, places: most + held, held });
    yield { path: ['disciplines', s, 'minRegular'], ...said };
  }
}

/** A counted clinic's fixed places may lie in any column. */
function* countBreaches(clinic: Clinic, discipline: Discipline, columns: Column[]): Iterable<Fault> {
  const { name } = discipline;
  const { clinicians, fixedRegular, fixedHeld } = placesOf(clinic, discipline);
  const heldAt = columns.flatMap(({ places }) =>
    places.filter(({ kind }) => kind === 'held').map(({ start }) => clockTime(start)),
  );
  for (const [t, booked] of fromColumns(clinic, columns).regular[name]!.entries()) {
    const [path, time] = [['regular', name, t], slotTime(clinic, t + 1)];
    if (booked < fixedRegular[t]!) {
      yield { path, ...say('breaksFixedRegular', { name, booked, time, fixed: fixedRegular[t]! }) };
    }
    if (heldAt.filter((start) => start === time).length < fixedHeld[t]!) {
      const present = clinicians[t]!;
      yield { path, ...say('breaksFixedHeld', { name, booked, time, fixed: fixedHeld[t]!, present }) };
    }
  }
}

function* pinBreaches(columns: Column[]): Iterable<Fault> {
  for (const { clinician, places } of columns) {
    const { name } = clinician;
    for (const { start, kind } of clinician.fixed) {
      if (places.some((place) => place.start === start && place.kind === kind)) continue;
      yield { path: ['agenda', name], ...say('breaksFixed', { name, kind, time: clockTime(start) }) };
    }
  }
}

/** The clinic's rules that a blueprint breaks. Such a blueprint can still be evaluated. */
export function ruleBreaches(clinic: Clinic, blueprint: BlueprintInput): InputIssue[] {
  const all = columnsOf(clinic, blueprint);
  return clinic.disciplines.flatMap((discipline, s) => {
    const { name, minRegular = 0 } = discipline;
    const columns = all.filter((column) => column.discipline === s);
    const issues = [...(isNamed(clinic) ? pinBreaches(columns) : countBreaches(clinic, discipline, columns))];
    const booked = columns.flatMap(({ places }) => places).filter(({ kind }) => kind === 'regular').length;
    if (booked >= minRegular) return issues;
    const path = isNamed(clinic) ? ['agenda'] : ['regular', name];
    return [...issues, { path, ...say('breaksMinRegular', { name, booked, minRegular }) }];
  });
}
