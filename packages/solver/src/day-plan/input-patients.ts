import type { ListedPatient } from './facts.ts';
import type { Lookup, Path } from './lookup.ts';
import { say } from './messages.ts';
import { DAY_LIMITS } from './schema.ts';
import { NP, type Seat } from './staff.ts';
import { readingOn, slotStart, timeOn } from './times.ts';
import type { Day, DayPatient, PreviousVisit } from './types.ts';

function specialistsOf(lookup: Lookup, path: Path, { discipline, disciplines, order }: DayPatient) {
  if (!disciplines) {
    const at = [...path, 'discipline'];
    const pathway = discipline ? lookup.pathway(at, discipline) : lookup.refuse(at, say('noDiscipline'));
    return { teams: pathway?.disciplines ?? [], inOrder: (order ?? pathway?.order) === 'listed' };
  }
  const teams = disciplines.flatMap((text, i) => lookup.team([...path, 'disciplines', i], text) ?? []);
  for (const [i, team] of teams.entries()) {
    if (teams.indexOf(team) < i) lookup.refuse([...path, 'disciplines', i], say('twice'));
  }
  return { teams, inOrder: order === 'listed' };
}

/** The places that slots and column numbers stand for. */
function numberedSeats(
  lookup: Lookup,
  path: Path,
  team: number | undefined,
  at: Required<DayPatient>['begun'],
) {
  lookup.checkNpSlot([...path, 'npSlot'], at.npSlot);
  const np = at.np ? lookup.numbered([...path, 'np'], NP, at.np) : undefined;
  const clinician = at.clinician ? lookup.numbered([...path, 'clinician'], team, at.clinician) : undefined;
  return [
    ...(np ? [{ person: np, place: slotStart(lookup.clinic, at.npSlot) }] : []),
    ...(clinician ? [{ person: clinician, place: slotStart(lookup.clinic, at.clinicianSlot!) }] : []),
  ];
}

const shared = (lookup: Lookup, key: string, seats: Seat[]) =>
  seats.some(({ person, place }) => lookup.repeats(key, person.team, person.number, place));

function recordsOf(lookup: Lookup, path: Path, patient: DayPatient, team: number | undefined, now: number) {
  const { clinic } = lookup;
  if (!patient.recorded) {
    const seats = patient.begun ? numberedSeats(lookup, [...path, 'begun'], team, patient.begun) : [];
    if (shared(lookup, 'begun', seats)) lookup.refuse([...path, 'begun'], say('placeTaken'));
    return seats.map((seat) => {
      const end = seat.place + seat.person.minutes;
      return { ...seat, start: seat.place, end, running: end > now };
    });
  }
  return patient.recorded
    .flatMap((record, i) => {
      const person = lookup.person([...path, 'recorded', i, 'staff'], record.staff);
      if (!person) return [];
      const start = readingOn(clinic, record.start);
      const end = record.end ? readingOn(clinic, record.end) : Math.max(start + person.minutes, now);
      return [{ person, place: record.place, start, end: Math.max(start, end), running: !record.end }];
    })
    .sort((a, b) => a.start - b.start);
}

function previousOf(lookup: Lookup, path: Path, visit: PreviousVisit): ListedPatient['previous'] {
  const { reference, discipline, talk, consultations, ...appointment } = visit;
  const pathway = consultations ? undefined : lookup.pathway([...path, 'discipline'], discipline);
  // A place with someone who is no longer on the staff is simply gone.
  const seats = consultations
    ? [...(talk ? [talk] : []), ...consultations].flatMap(({ staffId, place }) => {
        const person = lookup.staff.find(staffId);
        return person ? [{ person, place }] : [];
      })
    : numberedSeats(lookup, path, pathway?.disciplines[0], appointment);
  // Recorded consultations may truly have shared a time, which only slots and numbers cannot.
  if (lookup.repeats('previous', reference) || (!consultations && shared(lookup, 'previous', seats))) {
    lookup.refuse(path, say('repeatedVisit'));
  } else if (!consultations && visit.clinician > 0 && visit.clinicianSlot <= visit.npSlot) {
    lookup.refuse([...path, 'clinicianSlot'], say('beforeTalk'));
  }
  return { seats, appointment };
}

export function patientsOf(lookup: Lookup, { patients, previous = [] }: Day, now: number): ListedPatient[] {
  const { clinic } = lookup;
  const minutes = (time: string | undefined) => (time === undefined ? undefined : timeOn(clinic, time));
  const visits = new Map(
    previous.map((visit, i) => [visit.reference, previousOf(lookup, ['previous', i], visit)]),
  );
  const wishing = patients.filter((p) => p.notBefore ?? p.finishBy ?? p.pinnedTime ?? p.pinnedSlot);
  if (wishing.length > DAY_LIMITS.patientsWithWishes) {
    lookup.refuse(['patients'], say('tooManyWishes', { max: DAY_LIMITS.patientsWithWishes }));
  }

  return patients.map((patient, i) => {
    const path = ['patients', i];
    const { reference, npTime, pinnedSlot, arrived } = patient;
    if (lookup.repeats('patient', reference)) lookup.refuse([...path, 'reference'], say('twice'));
    if (pinnedSlot) lookup.checkNpSlot([...path, 'pinnedSlot'], pinnedSlot);
    const { teams, inOrder } = specialistsOf(lookup, path, patient);
    const pin = minutes(patient.pinnedTime) ?? (pinnedSlot ? slotStart(clinic, pinnedSlot) : undefined);
    const notBefore = minutes(patient.notBefore);
    const arrival = arrived ? readingOn(clinic, arrived) : clinic.opens;
    return {
      reference,
      label: patient.discipline ?? teams.map((team) => clinic.disciplines[team]!.name).join(' + '),
      teams: patient.returning ? teams : [NP, ...teams],
      inOrder,
      urgent: patient.urgent ?? false,
      postpone: patient.postpone,
      notBefore,
      pinnedSlot: pin ?? minutes(npTime),
      finishBy: minutes(patient.finishBy),
      invited: pin === undefined && npTime !== undefined,
      since: Math.max(arrival, minutes(npTime) ?? 0, notBefore ?? 0),
      recorded: recordsOf(lookup, path, patient, teams[0], now),
      presumable: !patient.recorded,
      previous: visits.get(reference),
    };
  });
}
