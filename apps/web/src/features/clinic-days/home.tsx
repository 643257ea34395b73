import { graphql } from '@/generated';
import type { UpcomingDaysQuery } from '@/generated/graphql.ts';
import { formatDate, nodesOf, plural, useData } from '@/lib';
import { useViewer } from '@/shell';
import { Badge, Card, LinkButton, Row, Table, Text } from '@/ui';
import { dayHref } from './day.ts';

const UPCOMING = graphql(`
  query UpcomingDays($departmentId: ID!) {
    clinics(departmentId: $departmentId, first: 100) {
      edges {
        node {
          id
          name
          today
          upcomingDate
          upcomingDay { patientCount revisionCount }
          upcomingBlueprint { id }
          postponedCount
        }
      }
    }
  }
`);

type Upcoming = UpcomingDaysQuery['clinics']['edges'][number]['node'];

function Standing({ upcomingDay: day, upcomingBlueprint, postponedCount }: Upcoming) {
  return (
    <Row>
      {day?.revisionCount ? (
        <Badge tone="success">Published</Badge>
      ) : day?.patientCount ? (
        <Badge tone="warning">{plural(day.patientCount, 'patient')}, not published</Badge>
      ) : (
        <Text>{upcomingBlueprint ? 'No list yet' : 'No blueprint in force'}</Text>
      )}
      {postponedCount > 0 && <Badge tone="warning">{postponedCount} postponed, to be placed</Badge>}
    </Row>
  );
}

/** For a scheduler: each clinic's next day, today's first, one click from its list. */
export function ClinicDaysHome({ departmentId }: { departmentId: string }) {
  const isScheduler = useViewer().can('SCHEDULER', departmentId);
  const { data } = useData(UPCOMING, { departmentId }, { pause: !isScheduler });
  const clinics = nodesOf(data?.clinics).sort((a, b) => a.upcomingDate.localeCompare(b.upcomingDate));
  if (clinics.length === 0) return null;
  const isToday = ({ today, upcomingDate }: Upcoming) => today === upcomingDate;

  return (
    <Card flush title="Next clinic days">
      <Table
        label="Next clinic days"
        rows={clinics}
        rowKey={({ id }) => id}
        columns={[
          { header: 'Clinic', cell: ({ name }) => name },
          {
            header: 'Date',
            cell: (clinic) =>
              isToday(clinic) ? <b>Today</b> : formatDate(clinic.upcomingDate, { weekday: true }),
          },
          { header: 'Plan', cell: (clinic) => <Standing {...clinic} /> },
          {
            header: 'Actions',
            hideHeader: true,
            numeric: true,
            cell: (clinic) => (
              <LinkButton
                size="small"
                variant={isToday(clinic) && clinic.upcomingBlueprint ? 'primary' : 'secondary'}
                href={dayHref(clinic.id, clinic.upcomingDate)}
              >
                {isToday(clinic) ? 'Open today' : 'Open the day'}
                <span className="visually-hidden">: {clinic.name}</span>
              </LinkButton>
            ),
          },
        ]}
      />
    </Card>
  );
}
