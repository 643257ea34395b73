import { CalendarDays } from 'lucide-react';
import { useState } from 'react';
import { useClinic } from '@/features/clinics/current-clinic.tsx';
import { graphql } from '@/generated';
import { formatDate, nodesOf, useData, usePage } from '@/lib';
import { Badge, Card, EmptyState, Link, LinkButton, Loaded, Pager, Row, Table, Text, TextField } from '@/ui';
import { dayHref } from './day.ts';
import { isWholeDate } from './day-header.tsx';
import { t } from './nl.ts';

const DAYS = graphql(`
  query ClinicDays($id: ID!, $first: Int!, $after: String) {
    clinic(id: $id) {
      days(first: $first, after: $after) {
        edges { node { date patientCount counts { discipline patients } editionCount erasedAt } }
        pageInfo { hasNextPage endCursor }
      }
    }
  }
`);

const UPCOMING = graphql(`
  query UpcomingDate($id: ID!) {
    clinic(id: $id) { upcomingDate }
  }
`);

/** The way in to any date. */
export function OpenDay() {
  const { id, today } = useClinic();
  const upcoming = useData(UPCOMING, { id }).data?.clinic?.upcomingDate ?? today;
  const [picked, setPicked] = useState<string>();
  const date = picked ?? upcoming;
  return (
    <Row>
      <TextField
        type="date"
        label={t('Date to open')}
        hideLabel
        width={144}
        value={date}
        onChange={setPicked}
      />
      <LinkButton variant="primary" href={dayHref(id, isWholeDate(date) ? date : upcoming)}>
        {date === today ? t('Open today') : t('Open this day')}
      </LinkButton>
    </Row>
  );
}

/** The clinic's history. */
export function DaysPage() {
  const { id, definition, today } = useClinic();
  const query = useData(DAYS, { id, ...usePage() }, { keepPrevious: true });

  return (
    <Loaded query={query}>
      {({ clinic }) => {
        if (!clinic) return null;
        const days = nodesOf(clinic.days);
        const names = new Set([
          ...[...definition.disciplines, ...(definition.pathways ?? [])].map(({ name }) => name),
          ...days.flatMap(({ counts }) => counts.map(({ discipline }) => discipline)),
        ]);
        return (
          <Card
            flush
            title={t('Clinic days')}
            description={t(
              'Each patient counts on the day that first listed them. Counts stay when references are erased.',
            )}
          >
            <Table
              label={t('Clinic days')}
              rows={days}
              empty={
                <EmptyState icon={CalendarDays} title={t('No clinic days yet')}>
                  {t('Open a day, and enter the meeting’s list to get its plan.')}
                </EmptyState>
              }
              columns={[
                {
                  header: t('Date'),
                  cell: (day) => (
                    <Link href={dayHref(id, day.date)}>{formatDate(day.date, { weekday: true })}</Link>
                  ),
                },
                {
                  header: t('Plan'),
                  cell: ({ editionCount, erasedAt, date }) =>
                    editionCount > 0 ? (
                      <Badge tone={erasedAt ? 'neutral' : 'success'}>
                        {erasedAt ? t('Published, references erased') : t('Published')}
                      </Badge>
                    ) : (
                      <Text>{date < today ? t('None published') : t('Not published yet')}</Text>
                    ),
                },
                { header: t('Patients'), numeric: true, cell: ({ patientCount }) => <b>{patientCount}</b> },
                ...[...names].map((name) => ({
                  header: name,
                  numeric: true,
                  cell: ({ counts }: (typeof days)[number]) =>
                    counts.find(({ discipline }) => discipline === name)?.patients ?? 0,
                })),
              ]}
            />
            <Pager pageInfo={clinic.days.pageInfo} />
          </Card>
        );
      }}
    </Loaded>
  );
}
