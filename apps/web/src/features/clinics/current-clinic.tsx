import { createContext, use } from 'react';
import { graphql } from '@/generated';
import type { CurrentClinicQuery } from '@/generated/graphql.ts';

export const CURRENT_CLINIC = graphql(`
  query CurrentClinic($id: ID!) {
    clinic(id: $id) {
      id
      name
      definition
      revision
      today
      archivedAt
      department { id name }
    }
  }
`);

export type CurrentClinic = NonNullable<CurrentClinicQuery['clinic']> & {
  archived: boolean;
  /** The viewer is one of its planners, and it is not archived. */
  canPlan: boolean;
};

export const ClinicContext = createContext<CurrentClinic | undefined>(undefined);

/** The clinic of a page under `/clinic`. */
export function useClinic(): CurrentClinic {
  const clinic = use(ClinicContext);
  if (!clinic) throw new Error('useClinic needs a page under /clinic');
  return clinic;
}
