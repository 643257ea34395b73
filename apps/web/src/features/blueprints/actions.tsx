import { Copy, type LucideIcon, Trash2, Undo2 } from 'lucide-react';
import { usePathname, useRouter } from 'next/navigation';
import { type ComponentProps, useState } from 'react';
import { graphql } from '@/generated';
import { href, useAction } from '@/lib';
import { useViewer } from '@/shell';
import { Button, FormDialog, toast, toastFailure } from '@/ui';
import { ApprovalImpact } from './approval-impact.tsx';
import type { CurrentBlueprint } from './current-blueprint.tsx';
import { Decision } from './decision.tsx';
import { Rename, Submit } from './draft-dialogs.tsx';
import { t } from './nl.ts';

const DISCARD = graphql(`
  mutation DiscardDraft($id: ID!) {
    discardDraft(id: $id) { __typename ... on Error { message } }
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
  // Submitting from there would leave unsaved changes behind.
  const editing = usePathname() === '/blueprint/edit';
  const planner = can('PLANNER', clinic.department.id);
  const manager = can('MANAGER', clinic.department.id);
  return (
    <>
      {planner && <CopyToDraft blueprint={blueprint} />}
      {planner && status === 'DRAFT' && !editing && (
        <>
          <Rename blueprint={blueprint} />
          <Discard blueprint={blueprint} />
          <Submit blueprint={blueprint} />
        </>
      )}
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
    toast(t('Copied to version {version}', { version: draft.version }));
    router.push(href('/blueprint', { id: draft.id }));
  }
  return (
    <Button icon={Copy} isPending={copy.pending} onPress={run}>
      {t('Copy to a new draft')}
    </Button>
  );
}

function Discard({ blueprint: { id, version, clinic } }: Props) {
  const router = useRouter();
  const discard = useAction(DISCARD);
  async function run() {
    if (!(await discard.run({ id }))) return;
    toast(t('Discarded version {version}', { version }));
    router.push(href('/clinic/blueprints', { id: clinic.id }));
  }
  return (
    <TakeBack
      icon={Trash2}
      label={t('Discard')}
      title={t('Discard version {version}', { version })}
      description={t(
        'It leaves the lists. Its link keeps working, so it can still be copied to a new draft.',
      )}
      action={discard}
      onSubmit={run}
    />
  );
}

function Withdraw({ blueprint: { id, version } }: Props) {
  const withdraw = useAction(WITHDRAW);
  return (
    <TakeBack
      label={t('Withdraw')}
      title={t('Withdraw version {version}', { version })}
      description={t('It leaves the managers’ inbox. To propose it again, copy it to a new draft.')}
      action={withdraw}
      onSubmit={async () =>
        (await withdraw.run({ id })) && toast(t('Withdrew version {version}', { version }))
      }
    />
  );
}

function Revoke({ blueprint: { id, version, effectiveFrom } }: Props) {
  const revoke = useAction(REVOKE);
  return (
    <TakeBack
      label={t('Revoke approval')}
      title={t('Revoke the approval of version {version}', { version })}
      description={t(
        'The version before it then stays in force. Tell the booking desk if they already book by this one.',
      )}
      action={revoke}
      onSubmit={async () =>
        (await revoke.run({ id })) && toast(t('Revoked the approval of version {version}', { version }))
      }
    >
      {effectiveFrom && <ApprovalImpact id={id} from={effectiveFrom} />}
    </TakeBack>
  );
}

/** A button that asks first. */
function TakeBack({
  label,
  icon = Undo2,
  ...dialog
}: { label: string; icon?: LucideIcon } & Omit<
  ComponentProps<typeof FormDialog>,
  'submitLabel' | 'onClose'
>) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button icon={icon} onPress={() => setOpen(true)}>
        {label}
      </Button>
      {open && <FormDialog {...dialog} submitLabel={label} onClose={() => setOpen(false)} />}
    </>
  );
}
