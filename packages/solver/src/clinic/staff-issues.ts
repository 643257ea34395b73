import { backToBack, clockTime, toStretch } from './clock.ts';
import { bookedLengths } from './expand.ts';
import type { Fault } from './form.ts';
import { clinicFile, namedStaff, spanOf, withCounts } from './head-counts.ts';
import { LIMITS } from './limits.ts';
import { say } from './messages.ts';
import type { ClinicFile } from './types.ts';

/** Faults in who works when, and for how long a consultation is booked. */

/** Where each of `namedStaff` stands in the file. */
export const staffPaths = ({ npStaff = [], disciplines }: ClinicFile): Fault['path'][] => [
  ...npStaff.map((_, i) => ['npStaff', i]),
  ...disciplines.flatMap(({ staff = [] }, s) => staff.map((_, i) => ['disciplines', s, 'staff', i])),
];

export function* lengthIssues({ slotMinutes, npMinutes, disciplines }: ClinicFile): Iterable<Fault> {
  const lengths: [Fault['path'], number | undefined][] = [[['npMinutes'], npMinutes]];
  for (const [s, discipline] of disciplines.entries()) {
    for (const key of ['walkInMinutes', 'regularMinutes'] as const) {
      lengths.push([['disciplines', s, key], discipline[key]]);
    }
  }
  for (const [path, minutes = 0] of lengths) {
    if (minutes % slotMinutes !== 0) yield { path, ...say('lengthOffGrid', { minutes, slotMinutes }) };
  }
}

export function* countedStaffIssues(file: ClinicFile): Iterable<Fault> {
  const { slots = 0, nursePractitioners: nps, slotMinutes } = file;
  if (Array.isArray(nps) && nps.length !== slots) {
    yield { path: ['nursePractitioners'], ...say('npCounts', { found: nps.length, slots }) };
  }
  for (const [s, discipline] of file.disciplines.entries()) {
    const isEven = Object.values(bookedLengths(file, discipline)).every((minutes) => minutes === slotMinutes);
    for (const key of ['clinicians', 'fixedRegular', 'fixedHeld'] as const) {
      const [path, counts] = [['disciplines', s, key], discipline[key]];
      if (!Array.isArray(counts)) continue;
      if (counts.length !== slots + 1) {
        yield { path, ...say('clinicianCounts', { found: counts.length, slots: slots + 1 }) };
      } else if (key !== 'clinicians' && !isEven) yield { path, ...say('fixByClinician') };
    }
  }
}

export function namedStaffIssues(file: ClinicFile): Fault[] {
  const faults = [...hoursIssues(file)];
  if (faults.length > 0) return faults;
  const { from, until } = spanOf(namedStaff(file));
  if ((until - from) / file.slotMinutes > LIMITS.gridSteps) {
    const hours = { from: clockTime(from), until: clockTime(until) };
    return [{ path: ['slotMinutes'], ...say('gridTooFine', { ...hours, max: LIMITS.gridSteps }) }];
  }
  return [...emptyTeams(file), ...strayCounts(file)];
}

/** The grid lies where most times do, so that the odd one out is blamed. */
function gridOffset(times: number[], slotMinutes: number): number {
  const votes = new Array<number>(slotMinutes).fill(0);
  for (const time of times) votes[time % slotMinutes]!++;
  return votes.indexOf(Math.max(...votes));
}

function* hoursIssues(file: ClinicFile): Iterable<Fault> {
  const { slotMinutes } = file;
  const paths = staffPaths(file);
  const everyone = namedStaff(file);
  const times = everyone.flatMap(({ hours }) => hours.flatMap((text) => Object.values(toStretch(text))));
  const offset = gridOffset(times, slotMinutes);
  for (const [i, { name, hours }] of everyone.entries()) {
    const stretches = hours.map(toStretch);
    for (const [k, { from, until }] of stretches.entries()) {
      const path = [...paths[i]!, 'hours', k];
      const stray = [from, until].find((time) => time % slotMinutes !== offset);
      const other = stretches.findIndex((s, j) => j < k && s.from < until && from < s.until);
      if (until <= from) yield { path, ...say('endsBeforeStart', { hours: hours[k]! }) };
      else if (stray !== undefined)
        yield { path, ...say('timeOffGrid', { time: clockTime(stray), slotMinutes }) };
      else if (other >= 0)
        yield { path, ...say('hoursOverlap', { name, hours: hours[k]!, other: hours[other]! }) };
    }
  }
}

function* emptyTeams({ npStaff = [], npMinutes, slotMinutes, disciplines }: ClinicFile): Iterable<Fault> {
  const minutes = npMinutes ?? slotMinutes;
  if (!npStaff.some(({ hours }) => hours.some((text) => backToBack(toStretch(text), minutes).length > 0))) {
    yield { path: ['npStaff'], ...say('noNpPlace', { minutes }) };
  }
  const nobodyWorks = disciplines.every(({ staff = [] }) => staff.every(({ hours }) => hours.length === 0));
  for (const [s, { staff = [] }] of disciplines.entries()) {
    for (const [i, { name, hours, staysLate }] of staff.entries()) {
      if (hours.length > 0 || (staysLate && !nobodyWorks)) continue;
      yield { path: ['disciplines', s, 'staff', i, 'hours'], ...say('noHours', { name }) };
    }
  }
}

/** Counts beside named staff are accepted only as `parseClinic` derived them, so that a clinic parses twice. */
function* strayCounts(file: ClinicFile): Iterable<Fault> {
  const derived = withCounts(clinicFile(file));
  const differs = (given: unknown, own: unknown) =>
    given !== undefined && JSON.stringify(given) !== JSON.stringify(own);
  for (const key of ['start', 'slots', 'nursePractitioners'] as const) {
    if (differs(file[key], derived[key]))
      yield { path: [key], ...say('followsFromStaff', { key: 'npStaff' }) };
  }
  for (const [s, discipline] of file.disciplines.entries()) {
    for (const key of ['clinicians', 'overtimeClinicians'] as const) {
      if (!differs(discipline[key], derived.disciplines[s]![key])) continue;
      yield { path: ['disciplines', s, key], ...say('followsFromStaff', { key: 'staff' }) };
    }
    for (const key of ['fixedRegular', 'fixedHeld'] as const) {
      if (discipline[key]) yield { path: ['disciplines', s, key], ...say('fixByClinician') };
    }
  }
}
