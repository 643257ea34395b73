import { useRouter } from 'next/navigation';
import { graphql } from '@/generated';
import type { CreateDraftMutationVariables } from '@/generated/graphql.ts';
import { href, useAction } from '@/lib';
import { toastFailure } from '@/ui';

const CREATE_DRAFT = graphql(`
  mutation CreateDraft($clinicId: ID!, $agenda: Agenda!, $parentId: ID, $weightProfileId: ID, $name: String, $baseline: Boolean) {
    createDraft(clinicId: $clinicId, agenda: $agenda, parentId: $parentId, weightProfileId: $weightProfileId, name: $name, baseline: $baseline) {
      __typename
      ... on Blueprint { id }
      ... on Error { message }
    }
  }
`);

/** Makes a draft from an agenda and opens it in the editor. `create` tells whether that worked. */
export function useCreateDraft() {
  const router = useRouter();
  const { run, pending } = useAction(CREATE_DRAFT, { onFailure: toastFailure });
  async function create(variables: CreateDraftMutationVariables): Promise<boolean> {
    const draft = await run(variables);
    if (draft) router.push(href('/blueprint/edit', { id: draft.id }));
    return draft !== undefined;
  }
  return { create, pending };
}
