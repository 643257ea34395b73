import {
  type Column,
  clockTime,
  columnsOf,
  fromColumns,
  type Measures,
  meanPatients,
} from '@clinic-blueprint/solver/clinic';
import { type BlueprintRow, blueprintOf } from '../blueprints/blueprints.ts';
import { evaluate } from '../blueprints/evaluations.ts';
import type { Caller } from '../caller/caller.ts';
import { definitionOf } from '../clinics/clinics.ts';
import { assertNotBegun, requireAgenda } from './changes.ts';
import { type ComingDay, phaseOf } from './days.ts';
import { isBookedOver, type OnDate } from './on-date.ts';
import { differences, keepPlaces, placesWhere, regularPlacesIn } from './places.ts';

/** What a day is expected to bring, in minutes. */
export interface Outlook {
  waiting: number;
  waitPerPatient: number;
  overtime: number;
  idle: number;
  /** Consultations that move to another day. */
  returns: number;
  /** With the clinic's variation. Otherwise every consultation is taken to run on time. */
  realDays: boolean;
}

function outlookOf(
  { model }: OnDate,
  figures: {
    patients: number;
    expected: Measures;
    returns?: number;
    realistic?: Measures & { returns: number };
  },
): Outlook {
  const { waiting, overtime, idle } = figures.realistic ?? figures.expected;
  const minutes = (slots: number) => slots * model.slotMinutes;
  return {
    waiting: minutes(waiting),
    waitPerPatient: minutes(waiting) / (figures.patients || 1),
    overtime: minutes(overtime),
    idle: minutes(idle),
    returns: figures.realistic?.returns ?? figures.returns ?? 0,
    realDays: figures.realistic !== undefined,
  };
}

const blueprintWith = ({ clinic }: OnDate, columns: Column[]) => ({
  agenda: fromColumns(clinic, columns).agenda,
});

/** A held place that was booked over is of no use to walk-ins. */
const stillHeld = (day: OnDate) =>
  keepPlaces(day.columns, (place, column) => !isBookedOver(day)(place, column));

const awayOn = ({ away }: OnDate) => away.map(({ staff, from, until }) => ({ staff, from, until }));

/** What the day's leave does, and the fewest changes of places that make up for it. */
export async function leaveEffect(caller: Caller, { clinic, date, agenda: day, patients }: ComingDay) {
  if (!day || day.away.length === 0) return null;
  const columns = stillHeld(day);
  const { usual, away, postponed, repair } = await caller.compute.solver(
    'assessLeave',
    day.clinic,
    blueprintWith(day, columns),
    {
      away: awayOn(day),
      booked: day.booked.map(({ staff, start, end }) => ({
        staff,
        start: clockTime(start),
        end: clockTime(end),
      })),
      patients: patients ?? undefined,
    },
  );
  const proposal = phaseOf(caller, clinic, date).begun ? null : repair;
  return {
    usual: outlookOf(day, usual),
    away: outlookOf(day, away),
    postponed,
    repair: proposal && {
      ...differences(columns, columnsOf(day.clinic, { agenda: proposal.agenda })),
      outlook: outlookOf(day, proposal),
    },
  };
}

export interface ReleaseQuestion {
  patients: number;
  lateAdditions?: number | null;
  tumourTypes?: { name: string; patients: number }[] | null;
}

/** Which held places to give back to the desk, now that the length of the board's list is known. */
export async function releaseAdvice(caller: Caller, comingDay: ComingDay, question: ReleaseQuestion) {
  const day = requireAgenda(comingDay);
  assertNotBegun(caller, comingDay);
  const advice = await caller.compute.solver('release', day.clinic, blueprintWith(day, stillHeld(day)), {
    patients: question.patients,
    lateAdditions: question.lateAdditions ?? undefined,
    tumourTypes: question.tumourTypes?.length
      ? Object.fromEntries(question.tumourTypes.map(({ name, patients }) => [name, patients]))
      : undefined,
    away: awayOn(day),
  });
  const removed = placesWhere(day.columns, (place, { clinician }) =>
    advice.released.some(({ staff, start }) => staff === clinician.id && start === clockTime(place.start)),
  );
  const outlook = (when: 'before' | 'after') =>
    outlookOf(day, {
      patients: advice.patients,
      expected: advice[when],
      returns: advice.returns?.[when],
      realistic: advice.realistic?.[when],
    });
  const chance = (when: 'before' | 'after') =>
    advice.realistic?.[when].overtimeChance ?? advice.overtimeChance[when];
  return {
    removed,
    added: regularPlacesIn(day.model, day.columns, removed),
    before: outlook('before'),
    after: outlook('after'),
    overtimeChanceBefore: chance('before'),
    overtimeChanceAfter: chance('after'),
  };
}

/** The minutes of waiting and overtime that the held places which were booked over add to a usual day. */
export async function bookedOverPrice(caller: Caller, { agenda: day }: ComingDay) {
  if (!day || placesWhere(day.columns, isBookedOver(day)).length === 0) return null;
  const punctual = { ...day.clinic, variation: undefined };
  const outlookWith = async (columns: Column[]) =>
    outlookOf(day, {
      ...(await evaluate(caller, punctual, blueprintWith(day, columns))),
      patients: meanPatients(punctual),
    });
  const [held, lost] = [await outlookWith(day.columns), await outlookWith(stillHeld(day))];
  return { waiting: lost.waiting - held.waiting, overtime: lost.overtime - held.overtime };
}

/** What the desk must change for a version, against the approved one that goes before it. */
export async function versionChanges({ db }: Caller, row: BlueprintRow) {
  const before = await db.blueprint.findFirst({
    where: {
      clinicId: row.clinicId,
      effectiveFrom: row.effectiveFrom ? { lt: row.effectiveFrom } : { not: null },
    },
    orderBy: { effectiveFrom: 'desc' },
  });
  const columns = (version: BlueprintRow) => columnsOf(definitionOf(version), blueprintOf(version));
  return { since: before?.version ?? null, ...differences(before ? columns(before) : [], columns(row)) };
}
