import { graphql } from '@/generated';
import type { ProposalQuery } from '@/generated/graphql.ts';

/** A version with all that a manager weighs: its figures today, what is in use, and what both assume. */
export const PROPOSAL = graphql(`
  query Proposal($id: ID!) {
    blueprint(id: $id) {
      id
      version
      name
      note
      status
      definition
      agenda
      agendaToday
      proposedFrom
      submittedAt
      submittedBy { name }
      outdatedBy
      evaluation { ...Figures }
      evaluationToday { ...Figures }
      driftFlag { ...DriftWarning }
      clinic {
        id
        name
        today
        definition
        comparison { ...ComparedWith }
        patientsSource
        patientsSetAt
        lastHistoryImport { patients clinicDays firstDate lastDate leftOut { rows reason } }
      }
    }
  }
`);

export type Proposal = NonNullable<ProposalQuery['blueprint']>;

/** A version on the clinic as it is today, or on its own where it no longer fits that. */
export function measuredToday({
  agendaToday,
  evaluationToday,
  clinic,
  definition,
  agenda,
  evaluation,
}: Proposal) {
  return agendaToday && evaluationToday
    ? {
        fits: true,
        clinic: clinic.definition,
        blueprint: { agenda: agendaToday },
        evaluation: evaluationToday,
      }
    : { fits: false, clinic: definition, blueprint: { agenda }, evaluation };
}

/** What it is compared with. A version is not compared with itself. */
export const referenceOf = ({ id, clinic: { comparison } }: Proposal) =>
  comparison?.blueprint.id === id ? null : comparison;
