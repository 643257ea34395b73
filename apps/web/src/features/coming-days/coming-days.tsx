import { CalendarDays } from 'lucide-react';
import { useClinic } from '@/features/clinics/current-clinic.tsx';
import { graphql } from '@/generated';
import { formatDate, formatList, setParams, useData, useParam } from '@/lib';
import { Badge, Card, EmptyState, Link, Loaded, Row, Select, Table, Text } from '@/ui';
import { type ComingDay, comingDayHref, useCanPrepare } from './day.ts';
import { LeaveButton } from './leave-dialog.tsx';
import { t } from './nl.ts';

const COMING_DAYS = graphql(`
  query ComingDays($clinicId: ID!, $weeks: Int!) {
    comingDays(clinicId: $clinicId, weeks: $weeks) { ...ComingDayParts }
  }
`);

const WEEKS = [2, 6, 13, 26, 52];

function attentionTo({ version, changes, toRebook, bookedOver, oddBookings }: ComingDay): string[] {
  const rebook = toRebook.length;
  const outdated = changes.filter((change) => change.outdated).length;
  return [
    version === null && t('No blueprint in force'),
    rebook > 0 &&
      (toRebook.every(({ certain }) => certain)
        ? t('{count} to rebook', { count: rebook })
        : t('Up to {count} to rebook', { count: rebook })),
    bookedOver.length > 0 &&
      t('{count, plural, one {# held place} other {# held places}} booked over', {
        count: bookedOver.length,
      }),
    oddBookings.length > 0 &&
      t('{count, plural, one {# appointment fits} other {# appointments fit}} no place', {
        count: oddBookings.length,
      }),
    outdated > 0 &&
      t('{count, plural, one {# change no longer fits} other {# changes no longer fit}}', {
        count: outdated,
      }),
  ].filter((text) => text !== false);
}

function staffLine({ staff }: ComingDay) {
  const names = staff.filter(({ away }) => away).map(({ name }) => name);
  return names.length > 0 ? t('Away: {names}', { names: formatList(names) }) : <Text>{t('Everyone')}</Text>;
}

export const bookingsLine = ({ appointments, unbooked }: ComingDay) =>
  t('{booked} booked, {free} regular places free', { booked: appointments, free: unbooked.length });

/** The next weeks' clinic days, with what needs attention on each. */
export function ComingDays() {
  const { id, definition } = useClinic();
  const canPrepare = useCanPrepare();
  const asked = Number(useParam('weeks'));
  const weeks = WEEKS.includes(asked) ? asked : (definition.calendar?.weekdays.length ?? 5) > 2 ? 2 : 6;
  const query = useData(COMING_DAYS, { clinicId: id, weeks }, { keepPrevious: true });
  const first = query.data?.comingDays.find(({ over }) => !over);

  return (
    <Card
      flush
      title={t('Coming days')}
      description={t('Open a date to make up for leave, or to give held places back to the desk.')}
      actions={
        <>
          <Select
            label={t('Period')}
            hideLabel
            value={String(weeks)}
            options={WEEKS.map((count) => ({
              value: String(count),
              label: t('Next {count} weeks', { count }),
            }))}
            onChange={(value) => setParams({ weeks: value })}
          />
          {canPrepare && first && <LeaveButton day={first} />}
        </>
      }
    >
      <Loaded query={query}>
        {({ comingDays }) => (
          <Table
            label={t('Coming days')}
            rows={comingDays}
            rowKey={({ date }) => date}
            empty={
              <EmptyState icon={CalendarDays} title={t('The clinic is closed in these weeks')}>
                {t('Choose a longer period, or check the calendar in the clinic’s set-up.')}
              </EmptyState>
            }
            columns={[
              {
                header: t('Date'),
                cell: ({ date }) => (
                  <Link href={comingDayHref(id, date)}>{formatDate(date, { weekday: true })}</Link>
                ),
              },
              {
                header: t('Needs attention'),
                cell: (day) => (
                  <Row>
                    {attentionTo(day).map((text) => (
                      <Badge key={text} tone="warning">
                        {text}
                      </Badge>
                    ))}
                    {day.changes.some(({ reason }) => reason !== 'LEAVE') && (
                      <Badge>{t('Places changed')}</Badge>
                    )}
                  </Row>
                ),
              },
              { header: t('Staff'), cell: staffLine },
              {
                header: t('Bookings'),
                cell: (day) =>
                  day.bookingsReceivedAt ? bookingsLine(day) : <Text>{t('Not received')}</Text>,
              },
              {
                header: t('Board’s list'),
                cell: ({ patients }) => patients ?? <Text>{t('Not known yet')}</Text>,
              },
            ]}
          />
        )}
      </Loaded>
    </Card>
  );
}
