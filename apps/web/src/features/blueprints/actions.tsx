import { Copy, Send, Undo2 } from 'lucide-react';
import { usePathname, useRouter } from 'next/navigation';
import { useState } from 'react';
import { graphql } from '@/generated';
import { href, useAction } from '@/lib';
import { useViewer } from '@/shell';
import { Button, FormDialog, TextField, toast, toastFailure } from '@/ui';
import type { CurrentBlueprint } from './current-blueprint.tsx';
import { Decision } from './decision.tsx';

const SUBMIT = graphql(`
  mutation SubmitBlueprint($id: ID!, $revision: Int!, $note: String!) {
    submitBlueprint(id: $id, revision: $revision, note: $note) { __typename ... on Error { message } }
  }
`);

const WITHDRAW = graphql(`
  mutation WithdrawBlueprint($id: ID!) {
    withdrawBlueprint(id: $id) { __typename ... on Error { message } }
  }
`);

const COPY = graphql(`
  mutation CopyBlueprint($id: ID!) {
    copyBlueprint(id: $id) { __typename ... on Blueprint { id version } ... on Error { message } }
  }
`);

type Props = { blueprint: CurrentBlueprint };

/** The next steps that this person can take with a version. */
export function BlueprintActions({ blueprint }: Props) {
  const { can } = useViewer();
  const { status, clinic } = blueprint;
  // Submitting from there would leave unsaved toggles behind.
  const editing = usePathname() === '/blueprint/edit';
  const planner = can('PLANNER', clinic.department.id);
  return (
    <>
      {planner && <CopyToDraft blueprint={blueprint} />}
      {planner && status === 'DRAFT' && !editing && <Submit blueprint={blueprint} />}
      {planner && status === 'SUBMITTED' && <Withdraw blueprint={blueprint} />}
      {can('MANAGER', clinic.department.id) && status === 'SUBMITTED' && <Decision proposal={blueprint} />}
    </>
  );
}

function CopyToDraft({ blueprint: { id } }: Props) {
  const router = useRouter();
  const copy = useAction(COPY, { onFailure: toastFailure });
  async function run() {
    const draft = await copy.run({ id });
    if (!draft) return;
    toast(`Copied to version ${draft.version}`);
    router.push(href('/blueprint', { id: draft.id }));
  }
  return (
    <Button icon={Copy} isPending={copy.pending} onPress={run}>
      Copy to a new draft
    </Button>
  );
}

function Submit({ blueprint: { id, version, revision, note: saved } }: Props) {
  const [open, setOpen] = useState(false);
  const [note, setNote] = useState(saved);
  const submit = useAction(SUBMIT);
  return (
    <>
      <Button variant="primary" icon={Send} onPress={() => setOpen(true)}>
        Submit for approval
      </Button>
      {open && (
        <FormDialog
          title={`Submit version ${version}`}
          description="It goes to the managers’ inbox as it was last saved, and can no longer be edited."
          submitLabel="Submit"
          action={submit}
          onClose={() => setOpen(false)}
          onSubmit={async () =>
            (await submit.run({ id, revision, note })) && toast(`Submitted version ${version}`)
          }
        >
          <TextField
            label="Note for the manager (optional)"
            rows={3}
            value={note}
            onChange={setNote}
            autoFocus
          />
        </FormDialog>
      )}
    </>
  );
}

function Withdraw({ blueprint: { id, version } }: Props) {
  const [open, setOpen] = useState(false);
  const withdraw = useAction(WITHDRAW);
  return (
    <>
      <Button icon={Undo2} onPress={() => setOpen(true)}>
        Withdraw
      </Button>
      {open && (
        <FormDialog
          title={`Withdraw version ${version}`}
          description="It leaves the managers’ inbox. To propose it again, copy it to a new draft."
          submitLabel="Withdraw"
          action={withdraw}
          onClose={() => setOpen(false)}
          onSubmit={async () => (await withdraw.run({ id })) && toast(`Withdrew version ${version}`)}
        />
      )}
    </>
  );
}
