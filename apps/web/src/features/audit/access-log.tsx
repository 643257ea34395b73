import { SearchX } from 'lucide-react';
import { graphql } from '@/generated';
import type { AccessKind } from '@/generated/graphql.ts';
import { formatDate, formatDateTime, nodesOf, setParams, useData, usePage, useParam } from '@/lib';
import { Card, EmptyState, Loaded, Pager, Select, Stack, Table, Text } from '@/ui';
import { LogSearch, useLogSearch } from './log-search.tsx';
import { t } from './nl.ts';

const AccessLogQuery = graphql(`
  query AccessLog($search: String, $from: DateTime, $until: DateTime, $kinds: [AccessKind!], $first: Int, $after: String) {
    administration {
      accessLog(search: $search, from: $from, until: $until, kinds: $kinds, first: $first, after: $after) {
        edges {
          node { id createdAt kind summary userName email apiKeyName address departmentName clinicName date }
        }
        pageInfo { hasNextPage endCursor }
      }
    }
  }
`);

const SUBJECTS: { value: string; label: string; kinds?: AccessKind[] }[] = [
  { value: '', label: t('Everything') },
  { value: 'patients', label: t('Patient data'), kinds: ['READ', 'SUBSCRIBE', 'DOWNLOAD'] },
  { value: 'sessions', label: t('Signing in and out'), kinds: ['SIGN_IN', 'SIGN_IN_FAILED', 'SIGN_OUT'] },
  { value: 'refused', label: t('Refused sign-ins'), kinds: ['SIGN_IN_FAILED'] },
];

/** For administrators. */
export function AccessLog() {
  const subject = useParam('show');
  const kinds = SUBJECTS.find(({ value }) => value === subject)?.kinds;
  const query = useData(AccessLogQuery, { ...useLogSearch(), kinds, ...usePage(50) }, { keepPrevious: true });
  return (
    <>
      <LogSearch
        file="access-log.csv"
        placeholder={t('Person, address, clinic or 2027-03-02')}
        filters={{ kinds: kinds?.join() }}
      >
        <Select
          label={t('Show')}
          width={190}
          options={SUBJECTS}
          value={subject}
          onChange={(show) => setParams({ show, after: null })}
        />
      </LogSearch>
      <Card
        title={t('Access log')}
        description={t(
          'Who signed in, and who saw a day’s patients, newest first. Nobody can edit an entry.',
        )}
        flush
      >
        <Loaded query={query}>
          {({ administration: { accessLog } }) => (
            <>
              <Table
                label={t('Access log')}
                rows={nodesOf(accessLog)}
                rowKey={({ id }) => id}
                empty={<EmptyState icon={SearchX} title={t('No entry matches')} />}
                columns={[
                  { header: t('When'), width: 170, cell: ({ createdAt }) => formatDateTime(createdAt) },
                  {
                    header: t('Who'),
                    cell: ({ userName, email, apiKeyName }) => (
                      <Stack gap={1}>
                        {userName ?? t('No account')}
                        <Text small>{apiKeyName ? t('API key {name}', { name: apiKeyName }) : email}</Text>
                      </Stack>
                    ),
                  },
                  {
                    header: t('What'),
                    cell: ({ kind, summary, departmentName, clinicName, date }) => (
                      <Stack gap={1}>
                        {kind === 'SIGN_IN_FAILED' ? <Text tone="danger">{summary}</Text> : summary}
                        {date && (
                          <Text small>{[departmentName, clinicName, formatDate(date)].join(' · ')}</Text>
                        )}
                      </Stack>
                    ),
                  },
                  { header: t('Network address'), cell: ({ address }) => address },
                ]}
              />
              <Pager pageInfo={accessLog.pageInfo} />
            </>
          )}
        </Loaded>
      </Card>
    </>
  );
}
