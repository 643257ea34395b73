import { useEffect } from 'react';
import { graphql } from '@/generated';
import { formatDateTime, href, nodesOf, refresh, useData, usePage } from '@/lib';
import { Card, EmptyState, Link, Loaded, Pager, Table, Text } from '@/ui';
import { METHODS } from './methods.ts';
import { t } from './nl.ts';
import { isUnderWay, SolveStatusBadge } from './solve-status.tsx';

const RECENT_SOLVES = graphql(`
  query RecentSolves($clinicId: ID!, $first: Int!, $after: String) {
    clinic(id: $clinicId) {
      solves(first: $first, after: $after) {
        edges {
          node {
            id
            status
            createdAt
            settings { method }
            weightProfile { name }
          }
        }
        pageInfo { hasNextPage endCursor }
      }
    }
  }
`);

const REFRESH_MS = 3000;

export function RecentSolves({ clinicId }: { clinicId: string }) {
  const query = useData(RECENT_SOLVES, { clinicId, ...usePage(5) });
  const connection = query.data?.clinic?.solves;
  const solves = nodesOf(connection);

  const busy = solves.some(({ status }) => isUnderWay(status));
  useEffect(() => {
    if (!busy) return;
    const timer = setInterval(refresh, REFRESH_MS);
    return () => clearInterval(timer);
  }, [busy]);

  return (
    <Card flush title={t('Recent solves')}>
      <Loaded query={query}>
        {() => (
          <Table
            label={t('Recent solves')}
            rows={solves}
            rowKey={({ id }) => id}
            empty={
              <EmptyState title={t('Not solved yet')}>{t('Each solve makes a draft blueprint.')}</EmptyState>
            }
            columns={[
              {
                header: t('Started'),
                cell: ({ id, createdAt, settings, weightProfile }) => (
                  <Link href={href('/solve', { id })}>
                    {formatDateTime(createdAt)}
                    <br />
                    <Text>
                      {[METHODS[settings.method].label, weightProfile?.name].filter(Boolean).join(' · ')}
                    </Text>
                  </Link>
                ),
              },
              {
                header: t('Status'),
                numeric: true,
                cell: ({ status }) => <SolveStatusBadge status={status} />,
              },
            ]}
          />
        )}
      </Loaded>
      {connection && <Pager pageInfo={connection.pageInfo} />}
    </Card>
  );
}
