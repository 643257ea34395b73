import { calendarOf } from './calendar.ts';
import { perSlot } from './counts.ts';
import { disciplineShares, meanPatients, toModel } from './model.ts';
import type { Clinic, Discipline, Weights } from './schema.ts';

/** Differences between two states of a clinic, as lines for people: "NPs: 2 → 3". */

function changed(what: string, before: string | number, after: string | number): string[] {
  return before === after ? [] : [`${what}: ${before} → ${after}`];
}

function counts(value: number | number[] | undefined, slots: number): string {
  const each = perSlot(value, slots);
  return new Set(each).size === 1 ? String(each[0]) : each.join(' ');
}

const rounded = (value: number) => Number(value.toFixed(2));

function disciplineFacts(clinic: Clinic, discipline: Discipline): Record<string, string | number> {
  const share = disciplineShares(clinic)[clinic.disciplines.indexOf(discipline)] ?? 0;
  return {
    clinicians: counts(discipline.clinicians, clinic.slots + 1),
    'overtime clinicians': discipline.overtimeClinicians,
    'share of patients': `${rounded(share * 100)}%`,
    'places fixed as regular': counts(discipline.fixedRegular, clinic.slots + 1),
    'places fixed as held': counts(discipline.fixedHeld, clinic.slots + 1),
    'least regular patients': discipline.minRegular ?? 0,
  };
}

function disciplineChanges(before: Clinic, after: Clinic): string[] {
  const removed = before.disciplines.filter(({ name }) => !after.disciplines.some((d) => d.name === name));
  return [
    ...removed.map(({ name }) => `${name} removed`),
    ...after.disciplines.flatMap((discipline) => {
      const old = before.disciplines.find(({ name }) => name === discipline.name);
      if (!old) return [`${discipline.name} added`];
      const was = disciplineFacts(before, old);
      return Object.entries(disciplineFacts(after, discipline)).flatMap(([fact, now]) =>
        changed(`${discipline.name}, ${fact}`, was[fact] ?? '', now),
      );
    }),
  ];
}

function demandChanges(before: Clinic, after: Clinic): string[] {
  const mean = changed(
    'Patients per clinic day',
    rounded(meanPatients(before)),
    rounded(meanPatients(after)),
  );
  const spread = (clinic: Clinic) =>
    toModel(clinic)
      .demand.map(({ patients, probability }) => `${patients}:${probability.toFixed(6)}`)
      .join();
  return mean.length > 0 || spread(before) === spread(after)
    ? mean
    : ['The spread of patients per clinic day'];
}

export function weightChanges(before: Weights, after: Weights): string[] {
  return [
    ...changed('Weight of overtime', before.overtime, after.overtime),
    ...changed('Weight of waiting', before.waiting, after.waiting),
    ...changed('Weight of idle time', before.idle, after.idle),
  ];
}

/** The changes that bear on a blueprint, weights aside. */
export function planningChanges(before: Clinic, after: Clinic): string[] {
  return [
    ...changed('Start', before.start, after.start),
    ...changed('Minutes per slot', before.slotMinutes, after.slotMinutes),
    ...changed('NP slots', before.slots, after.slots),
    ...changed(
      'NPs',
      counts(before.nursePractitioners, before.slots),
      counts(after.nursePractitioners, after.slots),
    ),
    ...disciplineChanges(before, after),
    ...demandChanges(before, after),
  ];
}

/** Every change, the name and the calendar included. */
export function allChanges(before: Clinic, after: Clinic): string[] {
  const [was, now] = [calendarOf(before), calendarOf(after)];
  const tumourTypes = ({ tumourTypes }: Clinic) => tumourTypes?.map(({ name }) => name).join(', ') ?? 'none';
  return [
    ...changed('Name', before.name, after.name),
    ...planningChanges(before, after),
    ...changed('Tumour types', tumourTypes(before), tumourTypes(after)),
    ...weightChanges(before.weights, after.weights),
    ...changed('Weekdays', was.weekdays.join(', '), now.weekdays.join(', ')),
    ...changed('Time zone', was.timeZone, now.timeZone),
    ...now.closedDates.filter((date) => !was.closedDates.includes(date)).map((date) => `Closed on ${date}`),
    ...was.closedDates
      .filter((date) => !now.closedDates.includes(date))
      .map((date) => `Open again on ${date}`),
  ];
}
