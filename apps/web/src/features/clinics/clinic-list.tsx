import { Archive, CalendarRange, Plus } from 'lucide-react';
import { graphql } from '@/generated';
import { formatDate, href, nodesOf, sentence, useData, usePage } from '@/lib';
import { useViewer } from '@/shell';
import { Badge, EmptyState, Link, LinkButton, Loaded, Pager, Row, Table } from '@/ui';
import { hoursOf, patientsOf, weekdaysOf } from './describe.ts';
import { t } from './nl.ts';

const CLINICS = graphql(`
  query ClinicList($departmentId: ID!, $archived: Boolean!, $first: Int!, $after: String) {
    clinics(departmentId: $departmentId, archived: $archived, first: $first, after: $after) {
      edges {
        node {
          id
          name
          definition
          blueprintInForce { id version effectiveFrom outdatedBy }
        }
      }
      pageInfo { hasNextPage endCursor }
    }
  }
`);

export function NewClinicButton() {
  return (
    <LinkButton variant="primary" icon={Plus} href="/clinics/new">
      {t('New clinic')}
    </LinkButton>
  );
}

function NoClinics({ archived }: { archived: boolean }) {
  const isPlanner = useViewer().can('PLANNER');
  return archived ? (
    <EmptyState icon={Archive} title={t('No archived clinics')}>
      {t('A planner can archive a clinic that is no longer held, from the menu on its page.')}
    </EmptyState>
  ) : (
    <EmptyState icon={CalendarRange} title={t('No clinics yet')} action={isPlanner && <NewClinicButton />}>
      {isPlanner
        ? t('Describe a clinic’s hours, staff and patients, and get a blueprint for it in seconds.')
        : t('Ask a planner of your department to add the first one.')}
    </EmptyState>
  );
}

export function ClinicList({ departmentId, archived = false }: { departmentId: string; archived?: boolean }) {
  const query = useData(CLINICS, { departmentId, archived, ...usePage() });
  return (
    <Loaded query={query}>
      {({ clinics }) => (
        <>
          <Table
            label={archived ? t('Archived clinics') : t('Clinics')}
            rows={nodesOf(clinics)}
            rowKey={({ id }) => id}
            empty={<NoClinics archived={archived} />}
            columns={[
              {
                header: t('Clinic'),
                cell: ({ id, name }) => <Link href={href('/clinic', { id })}>{name}</Link>,
              },
              {
                header: t('Open'),
                cell: ({ definition }) => `${weekdaysOf(definition)}, ${hoursOf(definition)}`,
              },
              { header: t('Per day'), cell: ({ definition }) => sentence(patientsOf(definition)) },
              {
                header: t('Blueprint in force'),
                cell: ({ blueprintInForce: blueprint }) =>
                  blueprint?.effectiveFrom ? (
                    <Row>
                      <span>
                        {t.rich('<link>Version {version}</link>, since {date}', {
                          version: blueprint.version,
                          date: formatDate(blueprint.effectiveFrom),
                          link: (text) => <Link href={href('/blueprint', { id: blueprint.id })}>{text}</Link>,
                        })}
                      </span>
                      {blueprint.outdatedBy.length > 0 && <Badge tone="warning">{t('Out of date')}</Badge>}
                    </Row>
                  ) : (
                    <Badge>{t('None yet')}</Badge>
                  ),
              },
            ]}
          />
          <Pager pageInfo={clinics.pageInfo} />
        </>
      )}
    </Loaded>
  );
}
