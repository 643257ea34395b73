import { useClinic } from '@/features/clinics/current-clinic.tsx';
import { graphql } from '@/generated';
import {
  formatDate,
  formatDateTime,
  formatList,
  formatMinutes,
  href,
  useAction,
  useData,
  useParam,
} from '@/lib';
import {
  Badge,
  Button,
  Card,
  LinkButton,
  Loaded,
  NotFound,
  Notice,
  Row,
  Stack,
  Text,
  toastFailure,
} from '@/ui';
import { OddBookings } from './bookings.tsx';
import { bookingsLine } from './coming-days.tsx';
import { type ComingDay, useCanPrepare } from './day.ts';
import { LeaveButton } from './leave-dialog.tsx';
import { LeaveEffect } from './leave-effect.tsx';
import { t } from './nl.ts';
import { Release } from './release.tsx';
import { DeskChanges } from './template-changes.tsx';

const COMING_DAY = graphql(`
  query ComingDay($clinicId: ID!, $date: Date!) {
    comingDay(clinicId: $clinicId, date: $date) {
      ...ComingDayParts
      templateChanges { ...PlaceChangeParts }
      templateUndo { ...PlaceChangeParts }
    }
  }
`);

const PRICE = graphql(`
  query BookedOverPrice($clinicId: ID!, $date: Date!) {
    bookedOverPrice(clinicId: $clinicId, date: $date) { waiting overtime }
  }
`);

const TAKE_BACK = graphql(`
  mutation TakeBackDateChange($clinicId: ID!, $id: ID!) {
    takeBackDateChange(clinicId: $clinicId, id: $id) {
      __typename
      ... on Error { message }
    }
  }
`);

function Change({ change, canChange }: { change: ComingDay['changes'][number]; canChange: boolean }) {
  const { id: clinicId } = useClinic();
  const { id, summary, outdated } = change;
  const takeBack = useAction(TAKE_BACK, { onFailure: toastFailure });
  return (
    <Row>
      {summary}
      {outdated && <Badge tone="warning">{t('No effect: it does not fit the version in force')}</Badge>}
      {canChange && (
        <Button
          size="small"
          aria-label={t('Take back: {change}', { change: summary })}
          isPending={takeBack.pending}
          onPress={() => takeBack.run({ clinicId, id })}
        >
          {t('Take back')}
        </Button>
      )}
    </Row>
  );
}

function BookedOver({ day: { date, bookedOver } }: { day: ComingDay }) {
  const price = useData(PRICE, { clinicId: useClinic().id, date }, { background: true }).data
    ?.bookedOverPrice;
  const count = bookedOver.length;
  return (
    <Notice
      tone="warning"
      title={t('{count, plural, one {# held place} other {# held places}} booked over', { count })}
    >
      <p>{formatList(bookedOver.map(({ name, start }) => `${name} (${start})`))}</p>
      {price && (
        <p>
          {t('On a usual day that runs on time, this adds {waiting} of waiting and {overtime} of overtime.', {
            waiting: formatMinutes(price.waiting),
            overtime: formatMinutes(price.overtime),
          })}
        </p>
      )}
    </Notice>
  );
}

function DayBookings({ day, receivedAt }: { day: ComingDay; receivedAt: string }) {
  const received = formatDateTime(receivedAt, useClinic().definition.calendar?.timeZone);
  return (
    <Card title={t('Bookings')} description={t('Received {time}.', { time: received })}>
      <Stack>
        <p>{bookingsLine(day)}</p>
        {day.bookedOver.length > 0 && <BookedOver day={day} />}
        {day.oddBookings.length > 0 && <OddBookings rows={day.oddBookings} />}
      </Stack>
    </Card>
  );
}

/** One date between approval and the day itself: its leave, its bookings, and the places to give back. */
export function ComingDayPage() {
  const { id, name } = useClinic();
  const date = useParam('date');
  const isDate = /^\d{4}-\d\d-\d\d$/.test(date);
  const query = useData(COMING_DAY, { clinicId: id, date }, { pause: !isDate });
  const canPrepare = useCanPrepare();
  if (!isDate) return <NotFound />;

  return (
    <Loaded query={query}>
      {({ comingDay: day }) => {
        const { open, version, changes, staff, bookingsReceivedAt, templateChanges, templateUndo } = day;
        const hasUndo = templateUndo.removed.length + templateUndo.added.length > 0;
        const title = formatDate(date, { weekday: true });
        const canChange = canPrepare && !day.over;
        const basis =
          version === null
            ? t('No blueprint in force')
            : t('Version {version} is in force. What is changed here holds for this date only.', { version });
        return (
          <Stack key={date}>
            <Card
              title={title}
              description={open ? basis : t('The clinic is closed on this date.')}
              actions={
                open && (
                  <>
                    {canChange && <LeaveButton day={day} />}
                    <LinkButton href={href('/day', { clinic: id, date })}>
                      {t('Patients and day plan')}
                    </LinkButton>
                  </>
                )
              }
            >
              <Stack gap={2}>
                {changes.length === 0 && <Text>{t('No leave, and no changed places.')}</Text>}
                {changes.map((change) => (
                  <Change
                    key={change.id}
                    change={change}
                    canChange={canChange && (change.reason === 'LEAVE' || !day.begun)}
                  />
                ))}
                {canChange && day.listed > 0 && (
                  <Notice tone="warning">
                    {t(
                      '{count, plural, one {# patient is} other {# patients are}} on this day’s list. A change here plans them anew: check the day plan, and publish it again.',
                      { count: day.listed },
                    )}
                  </Notice>
                )}
              </Stack>
            </Card>
            {staff.some(({ away }) => away) && <LeaveEffect day={day} canChange={canChange} />}
            {bookingsReceivedAt && <DayBookings day={day} receivedAt={bookingsReceivedAt} />}
            {open && version !== null && !day.begun && <Release day={day} canChange={canChange} />}
            {open && version !== null && (changes.length > 0 || hasUndo) && (
              <DeskChanges
                description={t('{clinic}, {date} only: against version {version}.', {
                  clinic: name,
                  date: title,
                  version,
                })}
                changes={templateChanges}
                undo={hasUndo ? templateUndo : undefined}
              />
            )}
          </Stack>
        );
      }}
    </Loaded>
  );
}
