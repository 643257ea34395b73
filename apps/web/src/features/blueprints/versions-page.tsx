import { CalendarRange } from 'lucide-react';
import { useClinic } from '@/features/clinics/current-clinic.tsx';
import { graphql } from '@/generated';
import { formatDate, formatMinutes, href, nodesOf, useData, usePage } from '@/lib';
import {
  Badge,
  Card,
  EmptyState,
  Link,
  LinkButton,
  Loaded,
  leadingFigures,
  Pager,
  Row,
  Stack,
  Table,
  Text,
} from '@/ui';
import { t } from './nl.ts';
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
            name
            method
            definition
            outdatedBy
            regularAppointments
            createdAt
            author { name }
            evaluation { ...QuickFigures }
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
          title={t('Versions')}
          description={t('Each with its expected minutes on the clinic that it was made for.')}
          flush
        >
          <Table
            label={t('Blueprint versions')}
            rows={nodesOf(clinic?.blueprints).map((row) => ({
              ...row,
              ...leadingFigures(row.definition, row.evaluation),
            }))}
            rowKey={(row) => row.id}
            empty={
              <EmptyState
                icon={CalendarRange}
                title={t('No blueprints yet')}
                action={<LinkButton href={href('/clinic', { id })}>{t('Go to the overview')}</LinkButton>}
              >
                {t('A planner solves the clinic to make the first one.')}
              </EmptyState>
            }
            columns={[
              {
                header: t('Version'),
                cell: (row) => (
                  <Stack gap={1}>
                    <Link href={href('/blueprint', { id: row.id })}>
                      {t('Version {version}', { version: row.version })}
                    </Link>
                    {row.name && <Text small>{row.name}</Text>}
                  </Stack>
                ),
              },
              {
                header: t('Status'),
                cell: (row) => (
                  <Stack gap={1}>
                    <Row gap={1}>
                      <StandingBadge blueprint={row} />
                      {row.outdatedBy.length > 0 && <Badge tone="warning">{t('Out of date')}</Badge>}
                    </Row>
                    {row.effectiveFrom && <Text small>{formatPeriod(row)}</Text>}
                  </Stack>
                ),
              },
              {
                header: t('Made'),
                cell: (row) => (
                  <Stack gap={1}>
                    {METHOD_NAMES[row.method]}
                    <Text small>{`${row.author.name}, ${formatDate(row.createdAt)}`}</Text>
                  </Stack>
                ),
              },
              {
                header: t('Figures hold'),
                cell: (row) => (
                  <Text small>{row.isRealistic ? t('on real days') : t('if all runs on time')}</Text>
                ),
              },
              {
                header: t('Wait per patient'),
                numeric: true,
                cell: (row) => formatMinutes(row.waitPerPatient),
              },
              { header: t('Overtime'), numeric: true, cell: (row) => formatMinutes(row.overtime) },
              { header: t('Idle time'), numeric: true, cell: (row) => formatMinutes(row.idle) },
              { header: t('Regular'), numeric: true, cell: (row) => row.regularAppointments },
            ]}
          />
          {clinic && <Pager pageInfo={clinic.blueprints.pageInfo} />}
        </Card>
      )}
    </Loaded>
  );
}
