import { SearchX, UserPlus } from 'lucide-react';
import { useState } from 'react';
import { graphql } from '@/generated';
import type { PeopleQuery as PeopleData } from '@/generated/graphql.ts';
import { formatDateTime, href, nodesOf, setParams, useData, usePage, useParam } from '@/lib';
import { Badge, Button, Card, EmptyState, Link, Loaded, Pager, Stack, Table, Text, TextField } from '@/ui';
import { roleNames, StatusBadge } from '../roles.tsx';
import { AccountActions } from './account-actions.tsx';
import { InviteDialog } from './invite-dialog.tsx';

const PeopleQuery = graphql(`
  query People($search: String, $first: Int, $after: String) {
    administration {
      accounts(search: $search, first: $first, after: $after) {
        edges {
          node {
            id name email isAdministrator status lastSignInAt
            memberships { department { id name } roles }
          }
        }
        pageInfo { hasNextPage endCursor }
      }
    }
  }
`);

export type Account = PeopleData['administration']['accounts']['edges'][number]['node'];

export function People() {
  const search = useParam('search');
  const query = useData(PeopleQuery, { search, ...usePage() }, { keepPrevious: true });
  const [inviting, setInviting] = useState(false);
  return (
    <Card
      title="People"
      description="Nobody can sign up: every account starts with an invitation."
      actions={
        <>
          <TextField
            label="Search people"
            hideLabel
            type="search"
            placeholder="Name or email address"
            width={220}
            defaultValue={search}
            onChange={(search) => setParams({ search, after: null })}
          />
          <Button variant="primary" icon={UserPlus} onPress={() => setInviting(true)}>
            Invite person
          </Button>
        </>
      }
      flush
    >
      <Loaded query={query}>
        {({ administration: { accounts } }) => (
          <>
            <Table
              label="People"
              rows={nodesOf(accounts)}
              rowKey={({ id }) => id}
              empty={
                <EmptyState icon={SearchX} title="Nobody matches">
                  Check the spelling, or invite this person.
                </EmptyState>
              }
              columns={[
                { header: 'Name', cell: ({ name }) => name },
                { header: 'Email address', cell: ({ email }) => email },
                { header: 'Access', cell: (account) => <Access account={account} /> },
                { header: 'Status', cell: ({ status }) => <StatusBadge status={status} /> },
                {
                  header: 'Last sign-in',
                  cell: ({ lastSignInAt }) =>
                    lastSignInAt ? formatDateTime(lastSignInAt) : <Text>Never</Text>,
                },
                {
                  header: 'Actions',
                  hideHeader: true,
                  numeric: true,
                  cell: (account) => <AccountActions account={account} />,
                },
              ]}
            />
            <Pager pageInfo={accounts.pageInfo} />
          </>
        )}
      </Loaded>
      {inviting && <InviteDialog onClose={() => setInviting(false)} />}
    </Card>
  );
}

function Access({ account: { isAdministrator, memberships } }: { account: Account }) {
  if (!isAdministrator && memberships.length === 0) return <Text>None</Text>;
  return (
    <Stack gap={1}>
      {isAdministrator && (
        <div>
          <Badge tone="info">Administrator</Badge>
        </div>
      )}
      {memberships.map(({ department, roles }) => (
        <div key={department.id}>
          <Link href={href('/admin', { members: department.id })}>{department.name}</Link>{' '}
          <Text>{roleNames(roles).join(', ')}</Text>
        </div>
      ))}
    </Stack>
  );
}
