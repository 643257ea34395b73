import { graphql } from '@/generated';
import type { WeightProfileFieldsFragment } from '@/generated/graphql.ts';

graphql(`
  fragment WeightProfileFields on WeightProfile {
    id
    name
    revision
    weights { overtime waiting idle }
  }
`);

export type Profile = WeightProfileFieldsFragment;

export const PROFILES = graphql(`
  query WeightProfileList($departmentId: ID!, $archived: Boolean!, $first: Int!, $after: String) {
    department(id: $departmentId) {
      weightProfiles(archived: $archived, first: $first, after: $after) {
        edges { node { ...WeightProfileFields } }
        pageInfo { hasNextPage endCursor }
      }
    }
  }
`);
