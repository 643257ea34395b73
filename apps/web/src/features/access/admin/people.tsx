import { SearchX, UserPlus } from 'lucide-react';
import { useState } from 'react';
import { graphql } from '@/generated';
import type { PeopleQuery as PeopleData } from '@/generated/graphql.ts';
import { formatDateTime, href, nodesOf, setParams, useData, usePage, useParam } from '@/lib';
import {
  Badge,
  Button,
  Card,
  EmptyState,
  Link,
  Loaded,
  Pager,
  Row,
  Stack,
  Table,
  Text,
  TextField,
} from '@/ui';
import { t } from '../nl.ts';
import { roleNames, StatusBadge } from '../roles.tsx';
import { AccountActions } from './account-actions.tsx';
import { InviteDialog } from './invite-dialog.tsx';

const PeopleQuery = graphql(`
  query People($search: String, $first: Int, $after: String) {
    administration {
      accounts(search: $search, first: $first, after: $after) {
        edges {
          node {
            id name email isAdministrator status hasSecondFactor lastSignInAt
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
      title={t('People')}
      description={t('Nobody can sign up: an account starts with an invitation or a group.')}
      actions={
        <>
          <TextField
            label={t('Search people')}
            hideLabel
            type="search"
            placeholder={t('Name or email address')}
            width={220}
            defaultValue={search}
            onChange={(search) => setParams({ search, after: null })}
          />
          <Button variant="primary" icon={UserPlus} onPress={() => setInviting(true)}>
            {t('Invite person')}
          </Button>
        </>
      }
      flush
    >
      <Loaded query={query}>
        {({ administration: { accounts } }) => (
          <>
            <Table
              label={t('People')}
              rows={nodesOf(accounts)}
              rowKey={({ id }) => id}
              empty={
                <EmptyState icon={SearchX} title={t('Nobody matches')}>
                  {t('Check the spelling, or invite this person.')}
                </EmptyState>
              }
              columns={[
                { header: t('Name'), cell: ({ name }) => name },
                { header: t('Email address'), cell: ({ email }) => email },
                { header: t('Access'), cell: (account) => <Access account={account} /> },
                {
                  header: t('Status'),
                  cell: ({ status, hasSecondFactor }) => (
                    <Row gap={1}>
                      <StatusBadge status={status} />
                      {hasSecondFactor && <Badge>{t('Authenticator app')}</Badge>}
                    </Row>
                  ),
                },
                {
                  header: t('Last sign-in'),
                  cell: ({ lastSignInAt }) =>
                    lastSignInAt ? formatDateTime(lastSignInAt) : <Text>{t('Never')}</Text>,
                },
                {
                  header: t('Actions'),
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
  if (!isAdministrator && memberships.length === 0) return <Text>{t('None')}</Text>;
  return (
    <Stack gap={1}>
      {isAdministrator && (
        <div>
          <Badge tone="info">{t('Administrator')}</Badge>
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
