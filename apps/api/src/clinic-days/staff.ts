import type { ExpandedClinic, ExpandedDiscipline } from '@clinic-blueprint/solver/clinic';

/** An NP or a clinician. */
export interface StaffMember {
  id: string;
  name: string;
  /** Null for an NP. */
  discipline: ExpandedDiscipline | null;
  /** Their column in the team, from 1. */
  number: number;
  /** The booked length of a walk-in's consultation with them. */
  minutes: number;
}

export function staffOf({ nps, npMinutes, disciplines }: ExpandedClinic): StaffMember[] {
  return [null, ...disciplines].flatMap((discipline) =>
    (discipline?.clinicians ?? nps).map(({ id, name }, i) => ({
      id,
      name,
      discipline,
      number: i + 1,
      minutes: discipline?.walkInMinutes ?? npMinutes,
    })),
  );
}

export const findStaff = (model: ExpandedClinic, id: string) => staffOf(model).find((each) => each.id === id);

/** The clinicians of a discipline by its id, or for null the NPs. */
export const teamOf = (model: ExpandedClinic, disciplineId: string | null) =>
  staffOf(model).filter(({ discipline }) => (discipline?.id ?? null) === disciplineId);

export const disciplineName = (model: ExpandedClinic, id: string): string =>
  model.disciplines.find((each) => each.id === id)?.name ?? id;
