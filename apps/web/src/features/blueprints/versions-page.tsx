import { CalendarRange } from 'lucide-react';
import { useClinic } from '@/features/clinics/current-clinic.tsx';
import { graphql } from '@/generated';
import { formatDate, formatMinutes, href, nodesOf, useData, usePage } from '@/lib';
import {
  Badge,
  Card,
  EmptyState,
  inMinutes,
  Link,
  LinkButton,
  Loaded,
  Pager,
  Row,
  Stack,
  Table,
  Text,
} from '@/ui';
import { formatPeriod, METHOD_NAMES, StandingBadge } from './standing.tsx';

const VERSIONS = graphql(`
  query Versions($id: ID!, $first: Int!, $after: String) {
    clinic(id: $id) {
      blueprints(first: $first, after: $after) {
        edges {
          node {
            ...Standing
            id
            version
            method
            snapshot
            outdatedBy
            regularAppointments
            createdAt
            author { name }
            evaluation { expected { overtime waiting idle } }
          }
        }
        pageInfo { hasNextPage endCursor }
      }
    }
  }
`);

export function VersionsPage() {
  const { id } = useClinic();
  return (
    <Loaded query={useData(VERSIONS, { id, ...usePage() })}>
      {({ clinic }) => (
        <Card
          title="Versions"
          description="Each with its expected minutes on the clinic that it was made for."
          flush
        >
          <Table
            label="Blueprint versions"
            rows={nodesOf(clinic?.blueprints).map((row) => ({
              ...row,
              ...inMinutes(row.snapshot, row.evaluation.expected),
            }))}
            rowKey={(row) => row.id}
            empty={
              <EmptyState
                icon={CalendarRange}
                title="No blueprints yet"
                action={<LinkButton href={href('/clinic', { id })}>Go to the overview</LinkButton>}
              >
                A planner solves the clinic to make the first one.
              </EmptyState>
            }
            columns={[
              {
                header: 'Version',
                cell: (row) => <Link href={href('/blueprint', { id: row.id })}>Version {row.version}</Link>,
              },
              {
                header: 'Status',
                cell: (row) => (
                  <Stack gap={1}>
                    <Row gap={1}>
                      <StandingBadge blueprint={row} />
                      {row.outdatedBy.length > 0 && <Badge tone="warning">Out of date</Badge>}
                    </Row>
                    {row.effectiveFrom && <Text small>{formatPeriod(row)}</Text>}
                  </Stack>
                ),
              },
              {
                header: 'Made',
                cell: (row) => (
                  <Stack gap={1}>
                    {METHOD_NAMES[row.method]}
                    <Text small>{`${row.author.name}, ${formatDate(row.createdAt)}`}</Text>
                  </Stack>
                ),
              },
              { header: 'Wait per patient', numeric: true, cell: (row) => formatMinutes(row.waitPerPatient) },
              { header: 'Overtime', numeric: true, cell: (row) => formatMinutes(row.overtime) },
              { header: 'Idle time', numeric: true, cell: (row) => formatMinutes(row.idle) },
              { header: 'Regular', numeric: true, cell: (row) => row.regularAppointments },
            ]}
          />
          {clinic && <Pager pageInfo={clinic.blueprints.pageInfo} />}
        </Card>
      )}
    </Loaded>
  );
}
