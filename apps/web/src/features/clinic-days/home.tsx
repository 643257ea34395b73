import { graphql } from '@/generated';
import type { UpcomingDaysQuery } from '@/generated/graphql.ts';
import { formatDate, nodesOf, useData } from '@/lib';
import { useViewer } from '@/shell';
import { Badge, Card, LinkButton, Table, Text } from '@/ui';
import { dayHref } from './day.ts';
import { t } from './nl.ts';
import { OfferTable } from './offered.tsx';

const UPCOMING = graphql(`
  query UpcomingDays($departmentId: ID!) {
    clinics(departmentId: $departmentId, first: 100) {
      edges {
        node {
          id
          name
          today
          upcomingDate
          upcomingDay { patientCount editionCount }
          upcomingBlueprint { id }
        }
      }
    }
  }
`);

type Upcoming = UpcomingDaysQuery['clinics']['edges'][number]['node'];

function Standing({ upcomingDay: day, upcomingBlueprint }: Upcoming) {
  if (day?.editionCount) return <Badge tone="success">{t('Published')}</Badge>;
  if (!day?.patientCount)
    return <Text>{upcomingBlueprint ? t('No list yet') : t('No blueprint in force')}</Text>;
  return (
    <Badge tone="warning">
      {t('{count, plural, one {# patient} other {# patients}}, not published', { count: day.patientCount })}
    </Badge>
  );
}

const UNPLACED = graphql(`
  query UnplacedPatients($departmentId: ID!) {
    department(id: $departmentId) { unplacedPatients { ...DayOffer nextDate clinic { id name } } }
  }
`);

export function ClinicDaysHome({ departmentId }: { departmentId: string }) {
  return (
    <>
      <Unplaced departmentId={departmentId} />
      <NextDays departmentId={departmentId} />
    </>
  );
}

/** Everyone who still lacks a place, so that nobody drops out of sight. */
function Unplaced({ departmentId }: { departmentId: string }) {
  const isScheduler = useViewer().can('SCHEDULER', departmentId);
  const offers = useData(UNPLACED, { departmentId }).data?.department?.unplacedPatients ?? [];
  if (offers.length === 0) return null;
  return (
    <Card
      flush
      title={t('{count, plural, one {# patient still needs} other {# patients still need}} a place', {
        count: offers.length,
      })}
    >
      <OfferTable
        label={t('Patients without a place')}
        offers={offers}
        clinicOf={({ clinic }) => clinic}
        showsClinic
        action={
          isScheduler &&
          (({ clinic, nextDate, reference }) => (
            <LinkButton size="small" href={dayHref(clinic.id, nextDate)}>
              {t('Go to {date}', { date: formatDate(nextDate, { weekday: true }) })}
              <span className="visually-hidden">: {reference}</span>
            </LinkButton>
          ))
        }
      />
    </Card>
  );
}

/** For a scheduler: each clinic's next day, today's first, one click from its list. */
function NextDays({ departmentId }: { departmentId: string }) {
  const isScheduler = useViewer().can('SCHEDULER', departmentId);
  const { data } = useData(UPCOMING, { departmentId }, { pause: !isScheduler });
  const clinics = nodesOf(data?.clinics).sort((a, b) => a.upcomingDate.localeCompare(b.upcomingDate));
  if (clinics.length === 0) return null;
  const isToday = ({ today, upcomingDate }: Upcoming) => today === upcomingDate;

  return (
    <Card flush title={t('Next clinic days')}>
      <Table
        label={t('Next clinic days')}
        rows={clinics}
        rowKey={({ id }) => id}
        columns={[
          { header: t('Clinic'), cell: ({ name }) => name },
          {
            header: t('Date'),
            cell: (clinic) =>
              isToday(clinic) ? <b>{t('Today')}</b> : formatDate(clinic.upcomingDate, { weekday: true }),
          },
          { header: t('Plan'), cell: (clinic) => <Standing {...clinic} /> },
          {
            header: t('Actions'),
            hideHeader: true,
            numeric: true,
            cell: (clinic) => (
              <LinkButton
                size="small"
                variant={isToday(clinic) && clinic.upcomingBlueprint ? 'primary' : 'secondary'}
                href={dayHref(clinic.id, clinic.upcomingDate)}
              >
                {isToday(clinic) ? t('Open today') : t('Open the day')}
                <span className="visually-hidden">: {clinic.name}</span>
              </LinkButton>
            ),
          },
        ]}
      />
    </Card>
  );
}
