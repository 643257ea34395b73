import { Pencil, UserMinus, UserPlus, Users } from 'lucide-react';
import { useState } from 'react';
import { graphql } from '@/generated';
import type { MembersQuery as MembersData, Role } from '@/generated/graphql.ts';
import { issueAt, useAction, useData } from '@/lib';
import { Button, Card, EmptyState, FormDialog, Loaded, Menu, Table, TextField, toast } from '@/ui';
import { t } from '../nl.ts';
import { RoleBadges, RolesField, StatusBadge } from '../roles.tsx';
import { besideFields } from '../use-auth-route.ts';

const MembersQuery = graphql(`
  query Members($departmentId: ID!) {
    members(departmentId: $departmentId) { user { id name email } roles status }
  }
`);

const SetMemberRoles = graphql(`
  mutation SetMemberRoles($departmentId: ID!, $email: String!, $roles: [Role!]!) {
    setMemberRoles(departmentId: $departmentId, email: $email, roles: $roles) {
      __typename
      ... on Member { user { name } }
      ... on Error { message }
      ... on InputError { issues { path message } }
    }
  }
`);

type Member = MembersData['members'][number];

interface DialogProps {
  departmentId: string;
  onClose: () => void;
}

/** Who has which roles in a department, for its managers and for administrators. */
export function Members({ departmentId }: { departmentId: string }) {
  const query = useData(MembersQuery, { departmentId });
  const [editing, setEditing] = useState<{ member?: Member }>();
  const [removing, setRemoving] = useState<Member>();
  return (
    <Card
      title={t('Members')}
      description={t('A person can have several roles. Changes take effect at once.')}
      actions={
        <Button variant="primary" icon={UserPlus} onPress={() => setEditing({})}>
          {t('Add member')}
        </Button>
      }
      flush
    >
      <Loaded query={query}>
        {({ members }) => (
          <Table
            label={t('Members')}
            rows={members}
            rowKey={({ user }) => user.id}
            empty={
              <EmptyState icon={Users} title={t('No members yet')}>
                {t('Add a manager first: they can add the others.')}
              </EmptyState>
            }
            columns={[
              { header: t('Name'), cell: ({ user }) => user.name },
              { header: t('Email address'), cell: ({ user }) => user.email },
              { header: t('Roles'), cell: ({ roles }) => <RoleBadges roles={roles} /> },
              { header: t('Status'), cell: ({ status }) => <StatusBadge status={status} /> },
              {
                header: t('Actions'),
                hideHeader: true,
                numeric: true,
                cell: (member) => (
                  <Menu
                    label={t('Actions for {name}', { name: member.user.name })}
                    entries={[
                      { label: t('Change roles'), icon: Pencil, onAction: () => setEditing({ member }) },
                      {
                        label: t('Remove'),
                        icon: UserMinus,
                        danger: true,
                        onAction: () => setRemoving(member),
                      },
                    ]}
                  />
                ),
              },
            ]}
          />
        )}
      </Loaded>
      {editing && (
        <RolesDialog
          departmentId={departmentId}
          member={editing.member}
          members={query.data?.members ?? []}
          onClose={() => setEditing(undefined)}
        />
      )}
      {removing && (
        <RemoveDialog departmentId={departmentId} member={removing} onClose={() => setRemoving(undefined)} />
      )}
    </Card>
  );
}

function RolesDialog({
  departmentId,
  member,
  members,
  onClose,
}: DialogProps & { member?: Member; members: Member[] }) {
  const [email, setEmail] = useState(member?.user.email ?? '');
  const [roles, setRoles] = useState<Role[]>(member?.roles ?? ['VIEWER']);
  const [tried, setTried] = useState(false);
  const save = useAction(SetMemberRoles);
  // Adding someone twice would replace the roles that they have.
  const isRepeat = !member && members.some(({ user }) => user.email === email.trim().toLowerCase());

  async function submit() {
    setTried(true);
    const saved = roles.length > 0 && !isRepeat && (await save.run({ departmentId, email, roles }));
    if (!saved) return;
    toast(t(member ? 'Changed the roles of {name}' : 'Added {name}', { name: saved.user.name }));
    onClose();
  }

  return (
    <FormDialog
      title={member ? t('Roles of {name}', { name: member.user.name }) : t('Add member')}
      submitLabel={member ? t('Save') : t('Add')}
      action={besideFields(save)}
      onSubmit={submit}
      onClose={onClose}
    >
      {!member && (
        <TextField
          label={t('Email address')}
          description={t('Of someone who has an account. An administrator invites new people.')}
          type="email"
          autoFocus
          value={email}
          onChange={setEmail}
          error={
            tried && isRepeat && !save.pending ? t('Is a member already') : issueAt(save.failure, 'email')
          }
        />
      )}
      <RolesField
        value={roles}
        onChange={setRoles}
        error={tried && roles.length === 0 ? t('Choose at least one role.') : undefined}
      />
    </FormDialog>
  );
}

function RemoveDialog({ departmentId, member: { user }, onClose }: DialogProps & { member: Member }) {
  const remove = useAction(SetMemberRoles);
  return (
    <FormDialog
      title={t('Remove {name}?', { name: user.name })}
      description={t(
        'They lose access to this department at once, and so do their API keys for it. Their work stays.',
      )}
      submitLabel={t('Remove')}
      danger
      action={remove}
      onSubmit={async () => (await remove.run({ departmentId, email: user.email, roles: [] })) && onClose()}
      onClose={onClose}
    />
  );
}
