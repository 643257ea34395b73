import * as z from 'zod';
import { name, strictObject, wholeNumber } from '../clinic/fields.ts';
import {
  type Clinic,
  type ClinicFile,
  clinicFile,
  type Demand,
  expandClinic,
  InputError,
  isNamed,
  LIMITS,
  type Person,
  parseClinic,
  parseInput,
  perSlot,
  suggestion,
  sum,
} from '../clinic/index.ts';
import { say as sayOfClinic } from '../clinic/messages.ts';
import { say } from './messages.ts';

/** How a what-if differs from a clinic. Negative numbers mean fewer. */
export interface ClinicChange {
  nursePractitioners?: number;
  /** By discipline name. */
  clinicians?: Record<string, number>;
  /** On every clinic day. */
  patients?: number;
}

const step = (limit: number) => wholeNumber(-limit, limit);
const changeSchema = strictObject({
  nursePractitioners: step(LIMITS.nursePractitioners).default(0),
  clinicians: z.record(name, step(LIMITS.clinicians)).default({}),
  patients: step(LIMITS.patients).default(0),
});

/**
 * A copy of a clinic with more or fewer staff or patients. Staff changes apply to the slots in which
 * that staff works. The number of patients changes only when asked, also where the clinic assumes
 * that every NP place is filled: another NP brings no patients with them.
 */
export function varyClinic(clinic: Clinic, given: ClinicChange): Clinic {
  const { nursePractitioners, clinicians, patients } = parseInput(changeSchema, given);
  const names = clinic.disciplines.map((discipline) => discipline.name);
  const unknown = Object.keys(clinicians).find((key) => !names.includes(key));
  if (unknown)
    throw InputError.at(
      ['clinicians', unknown],
      sayOfClinic('unknownDiscipline', { hint: suggestion(unknown, names) }),
    );

  const change = (discipline: string) =>
    Object.hasOwn(clinicians, discipline) ? clinicians[discipline]! : 0;
  const staffed = (isNamed(clinic) ? varyNamed : varyCounted)(clinic, nursePractitioners, change);
  return parseClinic({ ...staffed, demand: shiftDemand(demandOf(clinic), patients) });
}

function varyCounted(clinic: Clinic, nps: number, change: (discipline: string) => number): ClinicFile {
  return {
    ...clinic,
    nursePractitioners: shiftStaff(clinic.nursePractitioners, nps, ['nursePractitioners']),
    disciplines: clinic.disciplines.map((discipline) => {
      const by = change(discipline.name);
      const staff = shiftStaff(discipline.clinicians, by, ['clinicians', discipline.name]);
      const mostPresent = Math.max(1, ...perSlot(staff, 1));
      const { overtimeClinicians } = discipline;
      return {
        ...discipline,
        clinicians: staff,
        overtimeClinicians: by < 0 ? Math.min(overtimeClinicians, mostPresent) : overtimeClinicians,
      };
    }),
  };
}

/** Those who are listed last go first. A new colleague has the hours of the first, and does not stay late. */
function varyNamed(clinic: Clinic, nps: number, change: (discipline: string) => number): ClinicFile {
  const file = clinicFile(clinic);
  const taken = new Set(
    [...file.npStaff!, ...file.disciplines.flatMap(({ staff }) => staff!)].map(({ name }) =>
      name.toLowerCase(),
    ),
  );
  function shiftTeam<Member extends Person>(
    team: Member[],
    by: number,
    label: string,
    path: string[],
  ): Person[] {
    if (team.length + by < 1)
      throw InputError.at(path, say('lastOfStaff', { fewer: -by, present: team.length }));
    const shifted: Person[] = team.slice(0, team.length + by);
    const { hours } = team.find((member) => member.hours.length > 0) ?? team[0]!;
    for (let n = 1; shifted.length < team.length + by; n++) {
      const name = `${label.slice(0, LIMITS.nameLength - 5)} +${n}`;
      if (!taken.has(name.toLowerCase())) shifted.push({ name, hours });
    }
    return shifted;
  }
  return {
    ...file,
    npStaff: shiftTeam(file.npStaff!, nps, 'NP', ['nursePractitioners']),
    disciplines: file.disciplines.map((own) => ({
      ...own,
      staff: shiftTeam(own.staff!, change(own.name), own.name, ['clinicians', own.name]),
    })),
  };
}

/** The mean number of patients who find no NP place and move to the next clinic day. */
export function meanPostponed(clinic: Clinic): number {
  const places = npPlaces(clinic);
  const demand = demandOf(clinic);
  const excess = demand.map(({ patients, probability }) => Math.max(0, patients - places) * probability);
  return sum(excess) / sum(demand.map(({ probability }) => probability));
}

const npPlaces = (clinic: Clinic): number => expandClinic(clinic).npPlaces.length;

const demandOf = (clinic: Clinic): Demand =>
  clinic.demand ?? [{ patients: npPlaces(clinic), probability: 1 }];

function shiftStaff(staff: number | number[], by: number, path: string[]): number | number[] {
  const most = Math.max(...perSlot(staff, 1));
  if (most + by < 0) throw InputError.at(path, say('tooFewStaff', { fewer: -by, present: most }));
  if (typeof staff === 'number') return staff + by;
  return staff.map((present) => (present === 0 && most > 0 ? 0 : Math.max(0, present + by)));
}

function shiftDemand(demand: Demand, by: number): Demand {
  const shifted = new Map<number, number>();
  for (const { patients, probability } of demand) {
    const count = Math.max(0, patients + by);
    shifted.set(count, (shifted.get(count) ?? 0) + probability);
  }
  return [...shifted].map(([patients, probability]) => ({ patients, probability }));
}
