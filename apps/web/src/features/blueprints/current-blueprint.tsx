import { createContext, use } from 'react';
import { graphql } from '@/generated';
import type { CurrentBlueprintQuery } from '@/generated/graphql.ts';

export const CURRENT_BLUEPRINT = graphql(`
  query CurrentBlueprint($id: ID!) {
    blueprint(id: $id) {
      ...Standing
      id
      version
      revision
      method
      note
      name
      agenda
      definition
      proposedFrom
      ownWork
      outdatedBy
      obstacles
      rejectionReason
      createdAt
      submittedAt
      decidedAt
      author { name }
      submittedBy { name }
      decidedBy { name }
      parent { id version }
      solve { id }
      weightProfile { id name }
      evaluation {
        ...Figures
        sampled
        disciplines { name expected { overtime waiting idle } }
        realistic { disciplines { name overtime waiting idle } }
      }
      clinic {
        id
        name
        today
        definition
        archivedAt
        department { id }
        blueprintInForce { id version }
        comparison { kind blueprint { id version } }
      }
    }
  }
`);

export type CurrentBlueprint = NonNullable<CurrentBlueprintQuery['blueprint']>;

export const BlueprintContext = createContext<CurrentBlueprint | null>(null);

/** The version whose tabs the page sits in. */
export function useBlueprint(): CurrentBlueprint {
  const blueprint = use(BlueprintContext);
  if (!blueprint) throw new Error('useBlueprint is for the pages under /blueprint.');
  return blueprint;
}
