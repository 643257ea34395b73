import type { CurrentBlueprint } from '@/features/blueprints/current-blueprint.tsx';
import { graphql } from '@/generated';
import { useAction } from '@/lib';
import { Button, FailureNotice, Notice, Row, Text, toast } from '@/ui';
import { useCreateDraft } from '../create-draft.ts';
import { t } from './nl.ts';
import type { Editing } from './use-edits.ts';

const SAVE_AGENDA = graphql(`
  mutation SaveAgenda($id: ID!, $revision: Int!, $agenda: Agenda!) {
    updateDraft(id: $id, revision: $revision, agenda: $agenda) {
      __typename
      ... on Blueprint { revision }
      ... on Error { message }
    }
  }
`);

/** Saves over a draft, or as a new draft where the version cannot change or someone else saved first. */
export function SaveBar({ blueprint, edits }: { blueprint: CurrentBlueprint; edits: Editing }) {
  const { id, status, version, clinic, weightProfile } = blueprint;
  const { agenda, isDirty } = edits;
  const update = useAction(SAVE_AGENDA);
  const copy = useCreateDraft();

  async function save(revision: number) {
    const saved = await update.run({ id, revision, agenda });
    if (!saved) return;
    edits.markSaved(saved.revision);
    toast(t('Saved version {version}', { version }));
  }
  async function saveAsNew() {
    const draft = { clinicId: clinic.id, agenda, parentId: id, weightProfileId: weightProfile?.id };
    if (await copy.create(draft)) edits.discard();
  }
  function discard() {
    update.reset();
    edits.discard();
  }

  const isDraft = status === 'DRAFT';
  const overtaken = isDraft && update.failure?.__typename === 'StaleError';
  return (
    <>
      <Row>
        {isDraft && (
          <Button
            variant="primary"
            isDisabled={!isDirty}
            isPending={update.pending}
            onPress={() => save(overtaken ? blueprint.revision : edits.revision)}
          >
            {overtaken ? t('Save over theirs') : t('Save')}
          </Button>
        )}
        {(!isDraft || overtaken) && (
          <Button variant={isDraft ? 'secondary' : 'primary'} isPending={copy.pending} onPress={saveAsNew}>
            {t('Save as a new draft')}
          </Button>
        )}
        <Button isDisabled={!isDirty} onPress={discard}>
          {t('Discard changes')}
        </Button>
        {isDirty && isDraft && <Text tone="warning">{t('Not saved yet')}</Text>}
      </Row>
      <FailureNotice failure={update.failure} />
      {!isDraft && (
        <Notice>
          {t('Version {version} has been submitted, so changes become a new draft.', { version })}
        </Notice>
      )}
    </>
  );
}
