import type { Prisma } from '@clinic-blueprint/db';
import type { Caller } from '../caller/caller.ts';
import { minuteAt } from '../clinics/wall-clock.ts';
import { fromDateColumn, type Transaction, toDateColumn } from '../runtime/database.ts';
import { adjacentOpenDate, upcomingDate } from './calendar.ts';
import { withPlan } from './planning.ts';
import { readDays } from './reading.ts';
import { shownTo } from './references.ts';
import { type Lack, lackOf, standingOf } from './standing.ts';
import { type DayKey, type DayState, listed, type Patient } from './state.ts';

/** A patient who lacks a place, with the day that last listed them. */
export interface Offer {
  day: DayState;
  patient: Patient;
  lack: Lack;
  firstListedOn: string;
}

const UNPLACED = { removed: false, dismissed: false, carriedTo: null } satisfies Prisma.DayPatientWhereInput;

/**
 * Everyone whom these days leave without a place, those who have waited longest first. Days that are not
 * settled are planned again for this, so that the clock and each edit to a clinic count at once.
 */
export async function readOffers(caller: Caller, tx: Transaction, where: Prisma.ClinicDayWhereInput) {
  const mayOffer = [
    { settled: false, patients: { some: UNPLACED } },
    { patients: { some: { ...UNPLACED, postponed: true } } },
  ];
  // Mostly there is no such day, and Prisma would still send a statement for each of its parts.
  const days = await tx.clinicDay.findMany({
    where: { AND: [where, { OR: mayOffer }] },
    select: { id: true },
  });
  if (days.length === 0) return [];
  const offers: Offer[] = [];
  for (const found of await readDays(tx, { id: { in: days.map(({ id }) => id) } }, caller.clock.now())) {
    const day = shownTo(caller, await withPlan(caller.compute.dayPlanner, found));
    for (const patient of listed(day)) {
      const lack = standingOf(day, patient) === 'offered' && lackOf(day, patient);
      const firstListedOn = patient.firstListedOn ? fromDateColumn(patient.firstListedOn) : day.date;
      if (lack) offers.push({ day, patient, lack, firstListedOn });
    }
  }
  return offers.sort((a, b) => a.firstListedOn.localeCompare(b.firstListedOn));
}

/** Those whom a day can take: from earlier days, and from later ones that have been closed. */
export function offeredOn(caller: Caller, tx: Transaction, { clinicId, date }: DayKey): Promise<Offer[]> {
  const own = toDateColumn(date);
  const others = [{ date: { lt: own } }, { date: { gt: own }, closedAt: { not: null } }];
  return readOffers(caller, tx, { clinicId, OR: others });
}

/** The first clinic day, from now on, that can take the patient. */
export function nextDateFor({ day }: Offer, now: Date): string {
  const { definition, model } = day;
  const first = upcomingDate(definition, now);
  const hasClosed = minuteAt(definition, first, now) >= model.closes;
  const upcoming = hasClosed ? adjacentOpenDate(definition, first, 1) : first;
  const isLater = upcoming > day.date || (day.closedFrom !== null && upcoming < day.date);
  return isLater ? upcoming : adjacentOpenDate(definition, day.date, 1);
}
