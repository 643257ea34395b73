import { type Blueprint, type Clinic, type Discipline, perSlot } from '../clinic/index.ts';
import { groupBy } from './group-by.ts';
import { slotsAfterStart } from './times.ts';
import type { Absence, Agenda, Day, PlaceState } from './types.ts';

/** A team is a discipline's name, or null for the NPs. */
export type Team = string | null;

const placeKey = (team: Team, slot: number, number: number) => `${slot} ${number} ${team ?? ''}`;
const isOpen = (state: PlaceState | undefined) => state === 'open' || state === 'freed';

/** How many agendas a discipline has. */
export const headcount = (clinic: Clinic, { clinicians, overtimeClinicians }: Discipline): number =>
  Math.max(overtimeClinicians, ...perSlot(clinicians, clinic.slots + 1));

/** Who works when on one day, and which of their places have been given to patients so far. */
export class Roster {
  readonly agendas: Agenda[];
  readonly #teams: Map<Team, Agenda[]>;
  readonly #taken = new Set<string>();

  /** Starts with the places of begun consultations taken. */
  constructor(clinic: Clinic, blueprint: Blueprint, day: Day) {
    this.agendas = [
      ...npAgendas(clinic, day),
      ...clinic.disciplines.flatMap((discipline) => clinicianAgendas(clinic, blueprint, discipline, day)),
    ];
    this.#teams = groupBy(this.agendas, ({ discipline }) => discipline);
    for (const { discipline, begun } of day.patients) {
      if (begun) this.take(null, begun.npSlot, begun.np);
      if (begun?.clinician) this.take(discipline, begun.clinicianSlot!, begun.clinician);
    }
    this.#coverForAbsentees(clinic, day);
  }

  /** The numbers of those in a team who can take a patient in a slot. */
  free(team: Team, slot: number): number[] {
    return (this.#teams.get(team) ?? [])
      .filter(({ places, overtime }) => (slot > places.length ? overtime : isOpen(places[slot - 1])))
      .map(({ number }) => number)
      .filter((number) => !this.#taken.has(placeKey(team, slot, number)));
  }

  isFree(team: Team, slot: number, number: number): boolean {
    return this.free(team, slot).includes(number);
  }

  take(team: Team, slot: number, number: number): void {
    this.#taken.add(placeKey(team, slot, number));
  }

  hasOvertime(team: Team): boolean {
    return this.#teams.get(team)!.some(({ overtime }) => overtime);
  }

  /** Regular patients keep priority: a colleague with an open place sees those of an absent clinician. */
  #coverForAbsentees(clinic: Clinic, { previous = [], absences = [] }: Day): void {
    const promised = new Set(previous.map((v) => placeKey(v.discipline, v.clinicianSlot, v.clinician)));
    const rebooking = absences.filter(({ rebooked }) => rebooked);
    for (const { discipline, number, places } of this.agendas) {
      const rebooked = awayIn(clinic, rebooking, discipline, number);
      for (const [t, state] of places.entries()) {
        if (state !== 'uncovered' || rebooked(t + 1)) continue;
        const free = this.free(discipline, t + 1);
        const colleague = free.find((n) => !promised.has(placeKey(discipline, t + 1, n))) ?? free[0];
        if (colleague === undefined) continue;
        this.#teams.get(discipline)![colleague - 1]!.places[t] = 'covering';
        places[t] = 'absent';
      }
    }
  }
}

/** Whether someone is away in a slot. Slot `T+2` stands for all overtime. */
function awayIn(clinic: Clinic, absences: Absence[] = [], team: Team, number: number) {
  const spans = absences
    .filter((absence) => (absence.discipline ?? null) === team && absence.number === number)
    .map(({ from, until }) => ({
      from: from ? Math.min(slotsAfterStart(clinic, from), clinic.slots + 1) : 0,
      until: until ? slotsAfterStart(clinic, until) : Infinity,
    }));
  return (slot: number) => spans.some(({ from, until }) => from < slot && until > slot - 1);
}

function npAgendas(clinic: Clinic, day: Day): Agenda[] {
  const onDuty = perSlot(clinic.nursePractitioners, clinic.slots);
  return Array.from({ length: Math.max(...onDuty) }, (_, i) => {
    const away = awayIn(clinic, day.absences, null, i + 1);
    const places = onDuty.map((count, t) => (i >= count ? 'off' : away(t + 1) ? 'absent' : 'open'));
    return { discipline: null, number: i + 1, places, overtime: false };
  });
}

/** In each slot the first clinicians have the regular patients, as in the blueprint's agenda. */
function clinicianAgendas(clinic: Clinic, blueprint: Blueprint, discipline: Discipline, day: Day): Agenda[] {
  const { name, overtimeClinicians } = discipline;
  const onDuty = perSlot(discipline.clinicians, clinic.slots + 1);
  const freed = new Set(
    day.freedPlaces?.map((place) => placeKey(place.discipline, place.slot, place.clinician)),
  );
  const presentAtClose = Math.max(overtimeClinicians, onDuty.at(-1)!);
  // Leaving after the last patient can possibly be done is no reason to refuse overtime.
  const patients = day.patients.filter((patient) => patient.discipline === name).length;
  const latestEnd = Math.max(clinic.slots + 1, day.currentSlot ?? 0, day.startSlot ?? 0) + patients;
  const inTime = day.absences?.filter(({ from }) => !from || slotsAfterStart(clinic, from) < latestEnd);
  let staying = 0;
  return Array.from({ length: headcount(clinic, discipline) }, (_, i) => {
    const away = awayIn(clinic, day.absences, name, i + 1);
    const places = onDuty.map((count, t): PlaceState => {
      if (i >= count) return 'off';
      if (i >= blueprint.regular[name]![t]!) return away(t + 1) ? 'absent' : 'open';
      if (freed.has(placeKey(name, t + 1, i + 1))) return away(t + 1) ? 'absent' : 'freed';
      return away(t + 1) ? 'uncovered' : 'regular';
    });
    const overtime =
      i < presentAtClose &&
      staying < overtimeClinicians &&
      !awayIn(clinic, inTime, name, i + 1)(clinic.slots + 2);
    if (overtime) staying++;
    return { discipline: name, number: i + 1, places, overtime };
  });
}
