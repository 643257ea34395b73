import { Send, Tag } from 'lucide-react';
import { useState } from 'react';
import { graphql } from '@/generated';
import { issueAt, useAction } from '@/lib';
import { Button, FormDialog, TextField, toast } from '@/ui';
import type { CurrentBlueprint } from './current-blueprint.tsx';
import { t } from './nl.ts';
import { apartFromFields, useStartDate } from './start-date.ts';

const SUBMIT = graphql(`
  mutation SubmitBlueprint($id: ID!, $revision: Int!, $note: String!, $proposedFrom: Date!) {
    submitBlueprint(id: $id, revision: $revision, note: $note, proposedFrom: $proposedFrom) {
      __typename
      ... on Error { message }
      ... on InputError { issues { path message } }
    }
  }
`);

const RENAME = graphql(`
  mutation RenameDraft($id: ID!, $revision: Int!, $name: String!) {
    updateDraft(id: $id, revision: $revision, name: $name) {
      __typename
      ... on Error { message }
      ... on InputError { issues { path message } }
    }
  }
`);

type Props = { blueprint: CurrentBlueprint };

export function Submit({ blueprint: { id, version, revision, note: saved, clinic } }: Props) {
  const [open, setOpen] = useState(false);
  const [note, setNote] = useState(saved);
  const submit = useAction(SUBMIT);
  const start = useStartDate(clinic.today, issueAt(submit.failure, 'proposedFrom'));
  async function run() {
    const proposedFrom = start.chosen();
    if (proposedFrom && (await submit.run({ id, revision, note, proposedFrom })))
      toast(t('Submitted version {version}', { version }));
  }
  return (
    <>
      <Button variant="primary" icon={Send} onPress={() => setOpen(true)}>
        {t('Submit for approval')}
      </Button>
      {open && (
        <FormDialog
          title={t('Submit version {version}', { version })}
          description={t('It goes to the managers’ inbox as it was last saved, and can no longer be edited.')}
          submitLabel={t('Submit')}
          action={apartFromFields(submit)}
          onClose={() => setOpen(false)}
          onSubmit={run}
        >
          <TextField label={t('Proposed start date')} {...start.field} />
          <TextField
            label={t('Note for the manager (optional)')}
            rows={3}
            value={note}
            onChange={setNote}
            error={issueAt(submit.failure, 'note')}
          />
        </FormDialog>
      )}
    </>
  );
}

export function Rename({ blueprint: { id, version, revision, name: saved } }: Props) {
  const [name, setName] = useState<string>();
  const rename = useAction(RENAME);
  const close = () => setName(undefined);
  return (
    <>
      <Button icon={Tag} onPress={() => setName(saved)}>
        {t('Rename')}
      </Button>
      {name !== undefined && (
        <FormDialog
          title={t('Name version {version}', { version })}
          submitLabel={t('Save')}
          action={apartFromFields(rename)}
          onClose={close}
          onSubmit={async () => (await rename.run({ id, revision, name })) && close()}
        >
          <TextField
            label={t('Name')}
            description={t('Say what sets it apart, such as “Shorter waits”.')}
            value={name}
            onChange={setName}
            error={issueAt(rename.failure, 'name')}
            autoFocus
          />
        </FormDialog>
      )}
    </>
  );
}
