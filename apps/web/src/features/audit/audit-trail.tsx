import type { ReactNode } from 'react';
import { graphql } from '@/generated';
import type { AuditEntryFragment } from '@/generated/graphql.ts';
import { formatDateTime, nodesOf } from '@/lib';
import { Card, EmptyState, Pager, Stack, Table, Text } from '@/ui';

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
  edges: readonly { node: AuditEntryFragment }[];
  pageInfo: { hasNextPage: boolean; endCursor?: string | null };
}

export function AuditTrail({ trail, filter }: { trail: Trail; filter?: ReactNode }) {
  return (
    <Card
      title="Audit trail"
      description="Who changed what, newest first. Entries cannot be edited or removed."
      actions={filter}
      flush
    >
      <Table
        label="Audit trail"
        rows={nodesOf(trail)}
        rowKey={({ id }) => id}
        empty={<EmptyState title="Nothing has changed yet" />}
        columns={[
          { header: 'When', width: 170, cell: ({ createdAt }) => formatDateTime(createdAt) },
          { header: 'Who', width: 170, cell: ({ actorName }) => actorName },
          {
            header: 'What',
            cell: ({ summary, details }) => (
              <Stack gap={1}>
                {summary}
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
