import { KeyRound, Pencil, Shield, UserCheck, UserX } from 'lucide-react';
import { useState } from 'react';
import { graphql } from '@/generated';
import { useAction } from '@/lib';
import { useViewer } from '@/shell';
import { FormDialog, Menu, toastFailure } from '@/ui';
import { t } from '../nl.ts';
import { besideFields } from '../use-auth-route.ts';
import { type AccountLink, LinkDialog } from './link-dialog.tsx';
import type { Account } from './people.tsx';
import { PersonFields } from './person-fields.tsx';

const UpdateAccount = graphql(`
  mutation UpdateAccount($userId: ID!, $name: String!, $email: String!) {
    updateAccount(userId: $userId, name: $name, email: $email) {
      __typename
      ... on Error { message }
      ... on InputError { issues { path message } }
    }
  }
`);

const ResetPassword = graphql(`
  mutation ResetPassword($userId: ID!) {
    resetPassword(userId: $userId) {
      __typename
      ... on AccountLink { url expiresAt isMailed account { name } }
      ... on Error { message }
    }
  }
`);

const DeactivateAccount = graphql(`
  mutation DeactivateAccount($userId: ID!) {
    deactivateAccount(userId: $userId) { __typename ... on Error { message } }
  }
`);

const ReactivateAccount = graphql(`
  mutation ReactivateAccount($userId: ID!) {
    reactivateAccount(userId: $userId) { __typename ... on Error { message } }
  }
`);

const SetAdministrator = graphql(`
  mutation SetAdministrator($userId: ID!, $isAdministrator: Boolean!) {
    setAdministrator(userId: $userId, isAdministrator: $isAdministrator) { __typename ... on Error { message } }
  }
`);

interface Props {
  account: Account;
  onClose: () => void;
}

const DIALOGS = {
  edit: EditDialog,
  reset: ResetDialog,
  administrator: AdministratorDialog,
  deactivate: DeactivateDialog,
};

export function AccountActions({ account }: { account: Account }) {
  const [open, setOpen] = useState<keyof typeof DIALOGS>();
  const reactivate = useAction(ReactivateAccount, { onFailure: toastFailure });
  const isOther = useViewer().user.id !== account.id;
  const isDeactivated = account.status === 'DEACTIVATED';
  const mayChange = isOther && !isDeactivated;
  const Dialog = open && DIALOGS[open];
  return (
    <>
      <Menu
        label={t('Actions for {name}', { name: account.name })}
        entries={[
          { label: t('Change name or address'), icon: Pencil, onAction: () => setOpen('edit') },
          mayChange && { label: resetLabel(account), icon: KeyRound, onAction: () => setOpen('reset') },
          isOther && {
            label: administratorLabel(account),
            icon: Shield,
            onAction: () => setOpen('administrator'),
          },
          mayChange && {
            label: t('Deactivate'),
            icon: UserX,
            danger: true,
            onAction: () => setOpen('deactivate'),
          },
          isDeactivated && {
            label: t('Reactivate'),
            icon: UserCheck,
            onAction: () => reactivate.run({ userId: account.id }),
          },
        ]}
      />
      {Dialog && <Dialog account={account} onClose={() => setOpen(undefined)} />}
    </>
  );
}

const resetLabel = ({ status }: Account) =>
  status === 'INVITED' ? t('Renew invitation') : t('Reset password');

const administratorLabel = ({ isAdministrator }: Account) =>
  isAdministrator ? t('Remove as administrator') : t('Make administrator');

function EditDialog({ account: { id: userId, name, email }, onClose }: Props) {
  const [person, setPerson] = useState({ name, email });
  const update = useAction(UpdateAccount);
  return (
    <FormDialog
      title={t('Change name or address')}
      submitLabel={t('Save')}
      action={besideFields(update)}
      onSubmit={async () => (await update.run({ userId, ...person })) && onClose()}
      onClose={onClose}
    >
      <PersonFields value={person} onChange={setPerson} failure={update.failure} />
    </FormDialog>
  );
}

function ResetDialog({ account, onClose }: Props) {
  const [link, setLink] = useState<AccountLink>();
  const reset = useAction(ResetPassword);
  if (link) return <LinkDialog link={link} onClose={onClose} />;
  return (
    <FormDialog
      title={t(account.status === 'INVITED' ? 'Renew invitation for {name}?' : 'Reset password for {name}?', {
        name: account.name,
      })}
      description={
        account.status === 'INVITED'
          ? t('You get a new link to hand over, and the earlier one stops working.')
          : t(
              'Their password and authenticator app stop working, and they are signed out everywhere. You get a link to hand over.',
            )
      }
      submitLabel={t('Create link')}
      action={reset}
      onSubmit={async () => setLink(await reset.run({ userId: account.id }))}
      onClose={onClose}
    />
  );
}

function AdministratorDialog({ account, onClose }: Props) {
  const change = useAction(SetAdministrator);
  const variables = { userId: account.id, isAdministrator: !account.isAdministrator };
  return (
    <FormDialog
      title={
        account.isAdministrator
          ? t('Remove {name} as administrator?', { name: account.name })
          : t('Make {name} an administrator?', { name: account.name })
      }
      description={t(
        'Administrators invite people, reset passwords, and give anyone any role in any department.',
      )}
      submitLabel={administratorLabel(account)}
      action={change}
      onSubmit={async () => (await change.run(variables)) && onClose()}
      onClose={onClose}
    />
  );
}

function DeactivateDialog({ account, onClose }: Props) {
  const deactivate = useAction(DeactivateAccount);
  return (
    <FormDialog
      title={t('Deactivate {name}?', { name: account.name })}
      description={t(
        'They are signed out at once, and their API keys are revoked for good. Their work stays, and you can reactivate the account.',
      )}
      submitLabel={t('Deactivate')}
      danger
      action={deactivate}
      onSubmit={async () => (await deactivate.run({ userId: account.id })) && onClose()}
      onClose={onClose}
    />
  );
}
