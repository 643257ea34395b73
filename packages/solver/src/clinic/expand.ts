import { backToBack, clockMinutes, type Stretch, toStretch } from './clock.ts';
import { perSlot } from './counts.ts';
import { onceIfFrozen } from './frozen.ts';
import { namedStaff, spanOf } from './head-counts.ts';
import { idsOf } from './ids.ts';
import { cappedDemand, destinations, meanOf, pathwayShares } from './shares.ts';
import type {
  Clinic,
  Demand,
  Discipline,
  LengthVariation,
  NpTimes,
  PathwayOrder,
  PlaceKind,
  Weights,
} from './types.ts';

/** Times in this file are minutes after the midnight before the clinic opens. */

export interface TimedPlace {
  start: number;
  end: number;
  kind: PlaceKind;
}

export interface ExpandedPerson {
  id: string;
  name: string;
  /** In order of time. */
  hours: Stretch[];
}

export interface ExpandedClinician extends ExpandedPerson {
  /** Offers overtime places. Never true of someone who takes no walk-ins. */
  staysLate: boolean;
  takesWalkIns: boolean;
  /** Places that every blueprint has, in order of time. */
  fixed: TimedPlace[];
  practitioner?: string;
}

export interface ExpandedDiscipline {
  id: string;
  name: string;
  walkInMinutes: number;
  regularMinutes: number;
  minRegular: number;
  clinicians: ExpandedClinician[];
}

export interface ExpandedPathway {
  id: string;
  name: string;
  /** Indexes into the clinic's disciplines. */
  disciplines: number[];
  order: PathwayOrder;
  /** Shares sum to 1 over the pathways. */
  share: number;
}

export interface ExpandedVariation {
  noShow: number;
  np: Required<LengthVariation>;
  /** Per discipline. */
  walkIn: Required<LengthVariation>[];
  regular: Required<LengthVariation>[];
}

/** The one model of a clinic, counted or named: people with hours, lengths in minutes, and no defaults left. */
export interface ExpandedClinic {
  name: string;
  slotMinutes: number;
  /** The first start of anyone's hours. The grid runs from here. */
  opens: number;
  /** The end of the last clinician's hours. Overtime places run from here. */
  closes: number;
  npMinutes: number;
  npTimes: NpTimes;
  returnMinutes: number;
  nps: ExpandedPerson[];
  /** By start, then by NP. `np` is an index into `nps`. */
  npPlaces: { np: number; start: number }[];
  disciplines: ExpandedDiscipline[];
  /** One for each discipline by itself, in their order, then the clinic's own. */
  pathways: ExpandedPathway[];
  /** Ascending, capped at the NP places, with positive probabilities that sum to 1. */
  demand: Demand;
  weights: Required<Weights>;
  variation: ExpandedVariation | null;
}

export const DEFAULT_RETURN_MINUTES = 240;

type Lengths = Pick<ExpandedDiscipline, 'walkInMinutes' | 'regularMinutes'>;

export const lengthOf = (discipline: Lengths, kind: PlaceKind): number =>
  kind === 'held' ? discipline.walkInMinutes : discipline.regularMinutes;

export const bookedLengths = (
  clinic: Pick<Clinic, 'slotMinutes'>,
  discipline: Partial<Lengths>,
): Lengths => ({
  walkInMinutes: discipline.walkInMinutes ?? clinic.slotMinutes,
  regularMinutes: discipline.regularMinutes ?? clinic.slotMinutes,
});

export const timedPlace = (discipline: Lengths, start: number, kind: PlaceKind): TimedPlace => ({
  start,
  end: start + lengthOf(discipline, kind),
  kind,
});

const slotStart = (clinic: Clinic, t: number) => clockMinutes(clinic.start) + t * clinic.slotMinutes;

/** The runs of a counted clinic's slots of which something is true. */
export function runsOfSlots(clinic: Clinic, included: boolean[]): Stretch[] {
  const runs: Stretch[] = [];
  for (let t = 0, from = slotStart(clinic, 0); t < included.length; t++, from += clinic.slotMinutes) {
    if (!included[t]) continue;
    const until = from + clinic.slotMinutes;
    if (t > 0 && included[t - 1]) runs.at(-1)!.until = until;
    else runs.push({ from, until });
  }
  return runs;
}

/** Counted staff are numbered from 1, and the lowest numbers are the ones at work. */
function countedPeople(clinic: Clinic, team: { id: string; name: string }, counts: number[], least = 0) {
  return Array.from({ length: Math.max(least, ...counts) }, (_, i) => ({
    id: `${team.id} ${i + 1}`,
    name: `${team.name} ${i + 1}`,
    hours: runsOfSlots(
      clinic,
      counts.map((count) => i < count),
    ),
  }));
}

function countedClinicians(clinic: Clinic, discipline: Discipline, id: string): ExpandedClinician[] {
  const { name, overtimeClinicians, fixedRegular = [], fixedHeld = [] } = discipline;
  const counts = perSlot(discipline.clinicians, clinic.slots + 1);
  const lengths = bookedLengths(clinic, discipline);
  return countedPeople(clinic, { id, name }, counts, overtimeClinicians).map((person, i) => ({
    ...person,
    staysLate: i < overtimeClinicians,
    takesWalkIns: true,
    fixed: counts.flatMap((count, t) => {
      if (i < (fixedRegular[t] ?? 0)) return [timedPlace(lengths, slotStart(clinic, t), 'regular')];
      const isHeld = i < count && i >= count - (fixedHeld[t] ?? 0);
      return isHeld ? [timedPlace(lengths, slotStart(clinic, t), 'held')] : [];
    }),
  }));
}

function staffOf(clinic: Clinic, disciplineIds: string[]) {
  if (!clinic.npStaff) {
    return {
      opens: slotStart(clinic, 0),
      closes: slotStart(clinic, clinic.slots + 1),
      nps: countedPeople(clinic, { id: 'NP', name: 'NP' }, perSlot(clinic.nursePractitioners, clinic.slots)),
      teams: clinic.disciplines.map((discipline, s) =>
        countedClinicians(clinic, discipline, disciplineIds[s]!),
      ),
    };
  }
  const everyone = namedStaff(clinic);
  const ids = idsOf(everyone);
  const expanded = (person: (typeof everyone)[number]): ExpandedPerson => ({
    id: ids[everyone.indexOf(person)]!,
    name: person.name,
    hours: person.hours.map(toStretch).sort((a, b) => a.from - b.from),
  });
  const teams = clinic.disciplines.map((discipline) =>
    discipline.staff!.map((person): ExpandedClinician => {
      const { staysLate = false, takesWalkIns = true, fixed = [], practitioner } = person;
      return {
        ...expanded(person),
        staysLate: staysLate && takesWalkIns,
        takesWalkIns,
        fixed: fixed
          .map(({ start, kind }) => timedPlace(bookedLengths(clinic, discipline), clockMinutes(start), kind))
          .sort((a, b) => a.start - b.start),
        ...(practitioner ? { practitioner } : {}),
      };
    }),
  );
  return {
    opens: spanOf(everyone).from,
    closes: spanOf(everyone.slice(clinic.npStaff.length)).until,
    nps: clinic.npStaff.map(expanded),
    teams,
  };
}

function variationOf(clinic: Clinic): ExpandedVariation | null {
  if (!clinic.variation) return null;
  const { cv, noShow } = clinic.variation;
  const spread = (own: LengthVariation | undefined, booked = clinic.slotMinutes) => ({
    cv: own?.cv ?? cv,
    meanMinutes: own?.meanMinutes ?? booked,
  });
  return {
    noShow,
    np: spread(clinic.npVariation, clinic.npMinutes),
    walkIn: clinic.disciplines.map((d) => spread(d.walkInVariation, d.walkInMinutes)),
    regular: clinic.disciplines.map((d) => spread(d.regularVariation, d.regularMinutes)),
  };
}

export const expandClinic: (clinic: Clinic) => ExpandedClinic = onceIfFrozen(expand);

function expand(clinic: Clinic): ExpandedClinic {
  const ids = idsOf(destinations(clinic));
  const { opens, closes, nps, teams } = staffOf(clinic, ids);
  const npMinutes = clinic.npMinutes ?? clinic.slotMinutes;
  const npPlaces = nps
    .flatMap(({ hours }, np) =>
      hours.flatMap((stretch) => backToBack(stretch, npMinutes)).map((start) => ({ np, start })),
    )
    .sort((a, b) => a.start - b.start || a.np - b.np);
  const names = clinic.disciplines.map(({ name }) => name);
  const shares = pathwayShares(clinic);
  const alone = names.map((name) => ({ name, disciplines: [name], order: undefined }));
  const { overtime, waiting, idle, regularWaiting = waiting / 4 } = clinic.weights;
  return {
    name: clinic.name,
    slotMinutes: clinic.slotMinutes,
    opens,
    closes,
    npMinutes,
    npTimes: clinic.npTimes ?? 'after-board',
    returnMinutes: clinic.returnMinutes ?? DEFAULT_RETURN_MINUTES,
    nps,
    npPlaces,
    disciplines: clinic.disciplines.map((discipline, s) => ({
      id: ids[s]!,
      name: discipline.name,
      ...bookedLengths(clinic, discipline),
      minRegular: discipline.minRegular ?? 0,
      clinicians: teams[s]!,
    })),
    pathways: [...alone, ...(clinic.pathways ?? [])].map(({ name, disciplines, order = 'any' }, p) => ({
      id: ids[p]!,
      name,
      disciplines: disciplines.map((discipline) => names.indexOf(discipline)),
      order,
      share: shares[p]!,
    })),
    demand: cappedDemand(clinic.demand, npPlaces.length),
    weights: { overtime, waiting, idle, regularWaiting },
    variation: variationOf(clinic),
  };
}

/** Whether a clinic is of the paper's kind: counted staff, one slot and one specialist each, and no variation. */
export function isClassic(clinic: Clinic): boolean {
  const { npStaff, npMinutes, npTimes, pathways, returnMinutes, variation, disciplines, weights } = clinic;
  const lengths = disciplines.flatMap(({ walkInMinutes, regularMinutes }) => [walkInMinutes, regularMinutes]);
  const keys = [npStaff, npMinutes, npTimes, pathways, returnMinutes, variation, weights.regularWaiting];
  return [...keys, ...lengths].every((value) => value === undefined);
}

/** The mean number of patients seen on a clinic day. */
export function meanPatients(clinic: Clinic): number {
  return meanOf(expandClinic(clinic).demand);
}
