import { useState } from 'react';
import { graphql } from '@/generated';
import type { Role } from '@/generated/graphql.ts';
import { issueAt, useAction } from '@/lib';
import { useViewer } from '@/shell';
import { Choice, FormDialog, Select, TextField } from '@/ui';
import { t } from '../nl.ts';
import { ROLES } from '../roles.tsx';
import { SecretDialog } from '../secret-dialog.tsx';
import { besideFields } from '../use-auth-route.ts';

const CreateApiKey = graphql(`
  mutation CreateApiKey($departmentId: ID!, $name: String!, $role: Role!, $expiresInDays: Int) {
    createApiKey(departmentId: $departmentId, name: $name, role: $role, expiresInDays: $expiresInDays) {
      __typename
      ... on NewApiKey { token }
      ... on Error { message }
      ... on InputError { issues { path message } }
    }
  }
`);

/** The choices that the installation allows. */
function lifetimes(maxDays: number | null | undefined) {
  const days = [30, 365].filter((each) => !maxDays || each < maxDays);
  const inDays = (count: number) => ({
    value: `${count}`,
    label: count === 365 ? t('In a year') : t('In {count, plural, one {# day} other {# days}}', { count }),
  });
  return [...days.map(inDays), maxDays ? inDays(maxDays) : { value: '', label: t('Never') }];
}

export function NewKeyDialog({
  maxDays,
  onClose,
}: {
  maxDays: number | null | undefined;
  onClose: () => void;
}) {
  const { departments, department, can } = useViewer();
  const [name, setName] = useState('');
  const [departmentId, setDepartmentId] = useState(department?.id ?? '');
  const [role, setRole] = useState<Role>('VIEWER');
  const [days, setDays] = useState(`${Math.min(365, maxDays ?? 365)}`);
  const [token, setToken] = useState<string>();
  const create = useAction(CreateApiKey);

  async function submit() {
    const expiresInDays = days ? Number(days) : null;
    setToken((await create.run({ departmentId, name, role, expiresInDays }))?.token);
  }

  if (token) {
    return (
      <SecretDialog
        title={t('Your new API key')}
        description={t(
          'The program sends it in the header “Authorization: Bearer”. Keep it as safe as a password.',
        )}
        label={t('API key')}
        secret={token}
        onClose={onClose}
      />
    );
  }
  return (
    <FormDialog
      title={t('New API key')}
      submitLabel={t('Create')}
      action={besideFields(create)}
      onSubmit={submit}
      onClose={onClose}
    >
      <TextField
        label={t('Name')}
        description={t('What will use it. The audit trail shows this beside your name.')}
        autoFocus
        value={name}
        onChange={setName}
        error={issueAt(create.failure, 'name')}
      />
      <Select
        label={t('Department')}
        options={departments.map(({ id, name }) => ({ value: id, label: name }))}
        value={departmentId}
        onChange={(id) => {
          setDepartmentId(id);
          setRole('VIEWER');
        }}
      />
      <Choice
        label={t('Role')}
        options={ROLES.filter(({ value }) => value === 'VIEWER' || can(value, departmentId))}
        value={role}
        onChange={setRole}
      />
      <Select label={t('Expires')} options={lifetimes(maxDays)} value={days} onChange={setDays} />
    </FormDialog>
  );
}
