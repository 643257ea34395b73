import { Plus } from 'lucide-react';
import { useState } from 'react';
import { graphql } from '@/generated';
import type { GroupRoleInput } from '@/generated/graphql.ts';
import { issueAt, useAction, useData } from '@/lib';
import { useViewer } from '@/shell';
import { Button, Card, Choice, EmptyState, FormDialog, Table, TextField, toastFailure } from '@/ui';
import { t } from '../nl.ts';
import { ROLES, RoleBadges } from '../roles.tsx';
import { besideFields } from '../use-auth-route.ts';

const GroupRolesQuery = graphql(`
  query GroupRoles($departmentId: ID!) {
    groupRoles(departmentId: $departmentId) { group role }
    signInOptions { provider { name } }
  }
`);

const SetGroupRoles = graphql(`
  mutation SetGroupRoles($departmentId: ID!, $groups: [GroupRoleInput!]!) {
    setGroupRoles(departmentId: $departmentId, groups: $groups) {
      __typename
      ... on Error { message }
      ... on InputError { issues { path message } }
    }
  }
`);

/** The provider's groups that give roles in a department. Managers see them, and administrators change them. */
export function Groups({ departmentId }: { departmentId: string }) {
  const { isAdministrator } = useViewer();
  const { data } = useData(GroupRolesQuery, { departmentId });
  const [adding, setAdding] = useState(false);
  const remove = useAction(SetGroupRoles, { onFailure: toastFailure });
  const groups = data?.groupRoles.map(({ group, role }) => ({ group, role })) ?? [];
  if (!data?.signInOptions.provider || (groups.length === 0 && !isAdministrator)) return null;
  return (
    <Card
      title={t('Groups')}
      description={t(
        'With groups, each sign-in through the hospital gives a person exactly the roles of their groups here. That replaces roles given by hand.',
      )}
      actions={
        isAdministrator && (
          <Button icon={Plus} onPress={() => setAdding(true)}>
            {t('Add group')}
          </Button>
        )
      }
      flush
    >
      <Table
        label={t('Groups')}
        rows={groups}
        rowKey={({ group, role }) => `${role} ${group}`}
        empty={<EmptyState title={t('No groups: roles are given by hand')} />}
        columns={[
          { header: t('Group'), cell: ({ group }) => group },
          { header: t('Role'), cell: ({ role }) => <RoleBadges roles={[role]} /> },
          {
            header: t('Actions'),
            hideHeader: true,
            numeric: true,
            cell: (row) =>
              isAdministrator && (
                <Button
                  size="small"
                  aria-label={t('Remove {name}', { name: row.group })}
                  onPress={() =>
                    remove.run({ departmentId, groups: groups.filter((other) => other !== row) })
                  }
                >
                  {t('Remove')}
                </Button>
              ),
          },
        ]}
      />
      {adding && <AddDialog departmentId={departmentId} groups={groups} onClose={() => setAdding(false)} />}
    </Card>
  );
}

function AddDialog(props: { departmentId: string; groups: GroupRoleInput[]; onClose: () => void }) {
  const { departmentId, groups, onClose } = props;
  const [added, setAdded] = useState<GroupRoleInput>({ group: '', role: 'VIEWER' });
  const save = useAction(SetGroupRoles);
  const error = issueAt(save.failure, 'groups', groups.length, 'group');
  return (
    <FormDialog
      title={t('Add group')}
      description={t(
        'Its members need no invitation. Members of this department who are in none of its groups lose their roles at their next sign-in.',
      )}
      submitLabel={t('Add')}
      action={error ? besideFields(save) : save}
      onSubmit={async () => (await save.run({ departmentId, groups: [...groups, added] })) && onClose()}
      onClose={onClose}
    >
      <TextField
        label={t('Group')}
        description={t('As the hospital’s sign-in sends it: a name, a path or an id.')}
        autoFocus
        value={added.group}
        onChange={(group) => setAdded({ ...added, group })}
        error={error}
      />
      <Choice
        label={t('Role')}
        options={ROLES}
        value={added.role}
        onChange={(role) => setAdded({ ...added, role })}
      />
    </FormDialog>
  );
}
