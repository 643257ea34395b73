import { Copy, Send, Undo2 } from 'lucide-react';
import { usePathname, useRouter } from 'next/navigation';
import { type ComponentProps, useState } from 'react';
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

const REVOKE = graphql(`
  mutation RevokeApproval($id: ID!) {
    revokeApproval(id: $id) { __typename ... on Error { message } }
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
  const { status, effectiveFrom, clinic } = blueprint;
  // Submitting from there would leave unsaved toggles behind.
  const editing = usePathname() === '/blueprint/edit';
  const planner = can('PLANNER', clinic.department.id);
  const manager = can('MANAGER', clinic.department.id);
  return (
    <>
      {planner && <CopyToDraft blueprint={blueprint} />}
      {planner && status === 'DRAFT' && !editing && <Submit blueprint={blueprint} />}
      {planner && status === 'SUBMITTED' && <Withdraw blueprint={blueprint} />}
      {manager && effectiveFrom && effectiveFrom > clinic.today && <Revoke blueprint={blueprint} />}
      {manager && status === 'SUBMITTED' && <Decision proposal={blueprint} />}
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
  const withdraw = useAction(WITHDRAW);
  return (
    <TakeBack
      label="Withdraw"
      title={`Withdraw version ${version}`}
      description="It leaves the managers’ inbox. To propose it again, copy it to a new draft."
      action={withdraw}
      onSubmit={async () => (await withdraw.run({ id })) && toast(`Withdrew version ${version}`)}
    />
  );
}

function Revoke({ blueprint: { id, version } }: Props) {
  const revoke = useAction(REVOKE);
  return (
    <TakeBack
      label="Revoke approval"
      title={`Revoke the approval of version ${version}`}
      description="The version before it then stays in force. Tell the booking desk if they already book by this one."
      action={revoke}
      onSubmit={async () => (await revoke.run({ id })) && toast(`Revoked the approval of version ${version}`)}
    />
  );
}

/** A button that asks first. */
function TakeBack({
  label,
  ...dialog
}: { label: string } & Omit<ComponentProps<typeof FormDialog>, 'submitLabel' | 'onClose'>) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button icon={Undo2} onPress={() => setOpen(true)}>
        {label}
      </Button>
      {open && <FormDialog {...dialog} submitLabel={label} onClose={() => setOpen(false)} />}
    </>
  );
}
