import { KeyRound } from 'lucide-react';
import { useState } from 'react';
import { graphql } from '@/generated';
import { formatDateTime, useAction, useData } from '@/lib';
import { Button, EmptyState, FormDialog, Loaded, Table } from '@/ui';
import { t } from './nl.ts';
import { RoleBadges } from './roles.tsx';

const ApiKeysQuery = graphql(`
  query ApiKeys($departmentId: ID) {
    apiKeys(departmentId: $departmentId) {
      id name prefix role expiresAt lastUsedAt
      owner { name }
      department { name }
    }
  }
`);

const RevokeApiKey = graphql(`
  mutation RevokeApiKey($id: ID!) {
    revokeApiKey(id: $id) { __typename ... on Error { message } }
  }
`);

const whenOrNever = (instant: string | null | undefined) => (instant ? formatDateTime(instant) : t('Never'));

/** The working keys of a department or, without one, those of the person who is signed in. */
export function ApiKeys({ departmentId }: { departmentId?: string }) {
  const query = useData(ApiKeysQuery, { departmentId });
  const [revoking, setRevoking] = useState<{ id: string; name: string }>();
  return (
    <>
      <Loaded query={query}>
        {({ apiKeys }) => (
          <Table
            label={t('API keys')}
            rows={apiKeys}
            rowKey={({ id }) => id}
            empty={
              <EmptyState icon={KeyRound} title={t('No API keys')}>
                {t(
                  'A key lets a program, such as the booking system, use the API in one department and one role.',
                )}
              </EmptyState>
            }
            columns={[
              { header: t('Name'), cell: ({ name }) => name },
              { header: t('Key'), cell: ({ prefix }) => <code>{prefix}…</code> },
              departmentId
                ? { header: t('Owner'), cell: ({ owner }) => owner.name }
                : { header: t('Department'), cell: ({ department }) => department.name },
              { header: t('Role'), cell: ({ role }) => <RoleBadges roles={[role]} /> },
              { header: t('Last used'), cell: ({ lastUsedAt }) => whenOrNever(lastUsedAt) },
              { header: t('Expires'), cell: ({ expiresAt }) => whenOrNever(expiresAt) },
              {
                header: t('Actions'),
                hideHeader: true,
                numeric: true,
                cell: (key) => (
                  <Button
                    size="small"
                    aria-label={t('Revoke {name}', { name: key.name })}
                    onPress={() => setRevoking(key)}
                  >
                    {t('Revoke')}
                  </Button>
                ),
              },
            ]}
          />
        )}
      </Loaded>
      {revoking && (
        <RevokeDialog id={revoking.id} name={revoking.name} onClose={() => setRevoking(undefined)} />
      )}
    </>
  );
}

function RevokeDialog({ id, name, onClose }: { id: string; name: string; onClose: () => void }) {
  const revoke = useAction(RevokeApiKey);
  return (
    <FormDialog
      title={t('Revoke {name}?', { name })}
      description={t('Programs that use this key stop working at once. This cannot be undone.')}
      submitLabel={t('Revoke')}
      danger
      action={revoke}
      onSubmit={async () => (await revoke.run({ id })) && onClose()}
      onClose={onClose}
    />
  );
}
