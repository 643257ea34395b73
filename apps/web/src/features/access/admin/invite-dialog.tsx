import { useState } from 'react';
import { graphql } from '@/generated';
import type { Role } from '@/generated/graphql.ts';
import { issueAt, useAction, useData } from '@/lib';
import { Checkbox, FormDialog, Select } from '@/ui';
import { t } from '../nl.ts';
import { RolesField } from '../roles.tsx';
import { besideFields } from '../use-auth-route.ts';
import { DepartmentsQuery } from './departments.tsx';
import { type AccountLink, LinkDialog } from './link-dialog.tsx';
import { PersonFields } from './person-fields.tsx';

const InvitePerson = graphql(`
  mutation InvitePerson($name: String!, $email: String!, $isAdministrator: Boolean, $departmentId: ID, $roles: [Role!]) {
    invitePerson(name: $name, email: $email, isAdministrator: $isAdministrator, departmentId: $departmentId, roles: $roles) {
      __typename
      ... on AccountLink { url expiresAt isMailed account { name } }
      ... on Error { message }
      ... on InputError { issues { path message } }
    }
  }
`);

export function InviteDialog({ onClose }: { onClose: () => void }) {
  const departments = useData(DepartmentsQuery, {}).data?.administration.departments ?? [];
  const [person, setPerson] = useState({ name: '', email: '' });
  const [departmentId, setDepartmentId] = useState('');
  const [roles, setRoles] = useState<Role[]>([]);
  const [isAdministrator, setAdministrator] = useState(false);
  const [link, setLink] = useState<AccountLink>();
  const invite = useAction(InvitePerson);

  async function submit() {
    setLink(await invite.run({ ...person, isAdministrator, ...(departmentId && { departmentId, roles }) }));
  }

  if (link) return <LinkDialog link={link} onClose={onClose} />;
  return (
    <FormDialog
      title={t('Invite person')}
      submitLabel={t('Create link')}
      action={besideFields(invite)}
      onSubmit={submit}
      onClose={onClose}
    >
      <PersonFields value={person} onChange={setPerson} failure={invite.failure} />
      <Select
        label={t('Department')}
        options={[
          { value: '', label: t('None for now') },
          ...departments.map(({ id, name }) => ({ value: id, label: name })),
        ]}
        value={departmentId}
        onChange={setDepartmentId}
      />
      {departmentId && (
        <RolesField value={roles} onChange={setRoles} error={issueAt(invite.failure, 'roles')} />
      )}
      <Checkbox
        label={t('Administrator')}
        description={t('Manages departments and accounts for the whole hospital.')}
        isSelected={isAdministrator}
        onChange={setAdministrator}
      />
    </FormDialog>
  );
}
