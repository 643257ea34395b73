import type { ReactNode } from 'react';
import { graphql } from '@/generated';
import type { AuditEntryFragment } from '@/generated/graphql.ts';
import { formatDateTime, nodesOf } from '@/lib';
import { Card, EmptyState, Pager, Stack, Table, Text } from '@/ui';
import { t } from './nl.ts';

graphql(`
  fragment AuditEntry on AuditEvent {
    id
    actorName
    summary
    details
    createdAt
  }
`);

interface Trail {
  edges: readonly {
    node: AuditEntryFragment & { departmentName?: string | null; clinicName?: string | null };
  }[];
  pageInfo: { hasNextPage: boolean; endCursor?: string | null };
}

export function AuditTrail({ trail, filter }: { trail: Trail; filter?: ReactNode }) {
  return (
    <Card
      title={t('Audit trail')}
      description={t('Who changed what, newest first. Nobody can edit an entry.')}
      actions={filter}
      flush
    >
      <Table
        label={t('Audit trail')}
        rows={nodesOf(trail)}
        rowKey={({ id }) => id}
        empty={<EmptyState title={t('No changes found')} />}
        columns={[
          { header: t('When'), width: 170, cell: ({ createdAt }) => formatDateTime(createdAt) },
          { header: t('Who'), width: 170, cell: ({ actorName }) => actorName },
          {
            header: t('What'),
            cell: ({ summary, details, departmentName, clinicName }) => (
              <Stack gap={1}>
                {summary}
                {departmentName && (
                  <Text small>{[departmentName, clinicName].filter(Boolean).join(' · ')}</Text>
                )}
                {[...new Set(details)].map((line) => (
                  <Text key={line} small>
                    {line}
                  </Text>
                ))}
              </Stack>
            ),
          },
        ]}
      />
      <Pager pageInfo={trail.pageInfo} />
    </Card>
  );
}
