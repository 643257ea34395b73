import { useRouter } from 'next/navigation';
import { graphql } from '@/generated';
import type { DraftFromGridMutationVariables } from '@/generated/graphql.ts';
import { href, useAction } from '@/lib';
import { toastFailure } from '@/ui';

const CREATE_DRAFT = graphql(`
  mutation DraftFromGrid($clinicId: ID!, $regular: Grid, $agenda: Agenda, $parentId: ID, $weightProfileId: ID, $note: String) {
    createDraft(clinicId: $clinicId, regular: $regular, agenda: $agenda, parentId: $parentId, weightProfileId: $weightProfileId, note: $note) {
      __typename
      ... on Blueprint { id }
      ... on Error { message }
    }
  }
`);

/** Makes a draft from a grid and opens it in the editor. `create` tells whether that worked. */
export function useCreateDraft() {
  const router = useRouter();
  const { run, pending } = useAction(CREATE_DRAFT, { refresh: false, onFailure: toastFailure });
  async function create(variables: DraftFromGridMutationVariables): Promise<boolean> {
    const draft = await run(variables);
    if (draft) router.push(href('/blueprint/edit', { id: draft.id }));
    return draft !== undefined;
  }
  return { create, pending };
}
