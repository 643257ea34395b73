import { clockTime, isWithin, type Stretch, toStretch } from './clock.ts';
import type { Clinic, ClinicFile, DisciplineFile, Person } from './types.ts';

/** The counts of a named clinic. They serve programs that were written for counted clinics, and nothing of ours. */

export const isNamed = (clinic: Pick<ClinicFile, 'npStaff'>): boolean => clinic.npStaff !== undefined;

/** The NPs, then the clinicians of each discipline. */
export const namedStaff = ({ npStaff = [], disciplines }: ClinicFile): Person[] => [
  ...npStaff,
  ...disciplines.flatMap(({ staff = [] }) => staff),
];

/** From the first start to the last end. */
export function spanOf(people: Person[]): Stretch {
  const stretches = people.flatMap(({ hours }) => hours.map(toStretch));
  return {
    from: Math.min(...stretches.map(({ from }) => from)),
    until: Math.max(...stretches.map(({ until }) => until)),
  };
}

/** A valid clinic file with every count filled in. */
export function withCounts(file: ClinicFile): Clinic {
  if (!file.npStaff) {
    const disciplines = file.disciplines.map((d) => ({
      ...d,
      overtimeClinicians: d.overtimeClinicians ?? 1,
    }));
    return { ...file, disciplines } as Clinic;
  }
  const { from, until } = spanOf(namedStaff(file));
  const slots = Math.max(1, (until - from) / file.slotMinutes - 1);
  const atWork = (people: Person[], length: number) => {
    const hours = people.map((person) => person.hours.map(toStretch));
    return Array.from({ length }, (_, t) => {
      const start = from + t * file.slotMinutes;
      return hours.filter((own) => isWithin(own, start, start + file.slotMinutes)).length;
    });
  };
  return {
    ...file,
    start: clockTime(from),
    slots,
    nursePractitioners: atWork(file.npStaff, slots),
    disciplines: file.disciplines.map((discipline) => ({
      ...discipline,
      clinicians: atWork(discipline.staff!, slots + 1),
      overtimeClinicians: Math.max(1, discipline.staff!.filter(({ staysLate }) => staysLate).length),
    })),
  };
}

/** A clinic as it is written, without derived counts. Edit this, and parse it again. */
export function clinicFile(clinic: ClinicFile): ClinicFile {
  if (!isNamed(clinic)) return clinic;
  const { start: _start, slots: _slots, nursePractitioners: _nps, ...file } = clinic;
  const written = ({ clinicians: _count, overtimeClinicians: _late, ...rest }: DisciplineFile) => rest;
  return { ...file, disciplines: file.disciplines.map(written) };
}
