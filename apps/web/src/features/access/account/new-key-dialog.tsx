import { useState } from 'react';
import { graphql } from '@/generated';
import type { Role } from '@/generated/graphql.ts';
import { issueAt, useAction } from '@/lib';
import { useViewer } from '@/shell';
import { Choice, FormDialog, Select, TextField } from '@/ui';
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

const LIFETIMES = [
  { value: '30', label: 'In 30 days' },
  { value: '365', label: 'In a year' },
  { value: '', label: 'Never' },
];

export function NewKeyDialog({ onClose }: { onClose: () => void }) {
  const { departments, department, can } = useViewer();
  const [name, setName] = useState('');
  const [departmentId, setDepartmentId] = useState(department?.id ?? '');
  const [role, setRole] = useState<Role>('VIEWER');
  const [days, setDays] = useState('365');
  const [token, setToken] = useState<string>();
  const create = useAction(CreateApiKey);

  async function submit() {
    const expiresInDays = days ? Number(days) : null;
    setToken((await create.run({ departmentId, name, role, expiresInDays }))?.token);
  }

  if (token) {
    return (
      <SecretDialog
        title="Your new API key"
        description="The program sends it in the header “Authorization: Bearer”. Keep it as safe as a password."
        label="API key"
        secret={token}
        onClose={onClose}
      />
    );
  }
  return (
    <FormDialog
      title="New API key"
      submitLabel="Create"
      action={besideFields(create)}
      onSubmit={submit}
      onClose={onClose}
    >
      <TextField
        label="Name"
        description="What will use it. The audit trail shows this beside your name."
        autoFocus
        value={name}
        onChange={setName}
        error={issueAt(create.failure, 'name')}
      />
      <Select
        label="Department"
        options={departments.map(({ id, name }) => ({ value: id, label: name }))}
        value={departmentId}
        onChange={(id) => {
          setDepartmentId(id);
          setRole('VIEWER');
        }}
      />
      <Choice
        label="Role"
        options={ROLES.filter(({ value }) => value === 'VIEWER' || can(value, departmentId))}
        value={role}
        onChange={setRole}
      />
      <Select label="Expires" options={LIFETIMES} value={days} onChange={setDays} />
    </FormDialog>
  );
}
