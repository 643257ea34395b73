import { calendarOf } from '@clinic-blueprint/solver/clinic';
import { ArrowLeft, Printer } from 'lucide-react';
import { useEffect } from 'react';
import { graphql } from '@/generated';
import type { DaySheetsSubscription } from '@/generated/graphql.ts';
import { formatDate, formatDateTime, setParams, useLive, useParam } from '@/lib';
import { Button, LinkButton, Loaded, NotFound, Notice, Row, Select } from '@/ui';
import { dayHref } from '../day.ts';
import { DayPlanDownloads } from '../downloads.tsx';
import { t } from '../nl.ts';
import styles from './print.module.css';
import { DisciplineSheets, NpSheets, WholeDaySheet } from './sheets.tsx';
import { Slips } from './slips.tsx';

const SHEETS = graphql(`
  subscription DaySheets($clinicId: ID!, $date: Date!, $edition: Int) {
    day: clinicDayUpdated(clinicId: $clinicId, date: $date) {
      date
      definition
      patients { id reference status tumourType urgent npTime notBefore finishBy pinnedTime }
      plan { ...DayPlanView }
      unpublishedChanges
      lockedBecause
      latest: edition { number }
      edition(number: $edition) { number publishedAt publishedBy plan { ...DayPlanView } }
    }
  }
`);

const CHOICES = [
  { value: 'all', label: t('All sheets for the staff') },
  { value: 'day', label: t('Whole day') },
  { value: 'np', label: t('Each NP') },
  { value: 'discipline', label: t('Each discipline') },
  { value: 'slips', label: t('A slip for each patient') },
];

export type PrintedDay = DaySheetsSubscription['day'];

export function DayPrintPage() {
  const key = { clinicId: useParam('clinic'), date: useParam('date') };
  const asked = Number.parseInt(useParam('edition'), 10) || null;
  const live = useLive(SHEETS, { ...key, edition: asked }, { keepPrevious: true });
  const shown = live.loading ? undefined : live.data?.day.edition?.number;
  // The page stays on the edition that it opened with, so that it can say when that has been replaced.
  useEffect(() => {
    if (shown && !asked) setParams({ edition: String(shown) });
  }, [shown, asked]);
  return (
    <main className={styles.page}>
      <Loaded query={live.failure ? { ...live, data: undefined } : live}>
        {({ day }) => <Sheets day={day} clinicId={key.clinicId} asked={asked} />}
      </Loaded>
    </main>
  );
}

function stampOf({ edition, latest, definition }: PrintedDay): string {
  if (!edition) return t('DRAFT: not published');
  const { number, publishedBy: name } = edition;
  const time = formatDateTime(edition.publishedAt, calendarOf(definition).timeZone);
  const published = t('Edition {number}, published {time} by {name}', { number, time, name });
  if (!latest || latest.number === number) return published;
  return `${published}. ${t('REPLACED by edition {number}', { number: latest.number })}`;
}

function Staleness({ day: { edition, latest, unpublishedChanges, lockedBecause } }: { day: PrintedDay }) {
  if (edition && latest && latest.number !== edition.number) {
    const { number } = latest;
    const show = (
      <Button size="small" onPress={() => setParams({ edition: String(number) })}>
        {t('Show edition {number}', { number })}
      </Button>
    );
    return (
      <Notice tone="danger" action={show}>
        {t('This edition has been replaced.')}
      </Notice>
    );
  }
  if (lockedBecause) return <Notice tone="neutral">{lockedBecause}</Notice>;
  if (!edition || !unpublishedChanges) return null;
  return (
    <Notice tone="warning">
      {t('The day has changed since this edition. Publish the changes to print them.')}
    </Notice>
  );
}

function Sheets({ day, clinicId, asked }: { day: PrintedDay; clinicId: string; asked: number | null }) {
  const param = useParam('sheets');
  const patient = useParam('patient');
  const chosen = CHOICES.some(({ value }) => value === param) ? param : 'all';
  const plan = day.edition?.plan ?? (asked ? null : day.plan);
  if (!plan) return <NotFound what="day plan" />;
  const sheet = { day, plan, stamp: stampOf(day) };
  const shows = (sheets: string) => chosen === 'all' || chosen === sheets;

  return (
    <>
      <title>{`${day.definition.name}, ${formatDate(day.date)} · Clinic Blueprint`}</title>
      <div className={`${styles.toolbar} no-print`}>
        <h1 className="visually-hidden">{t('Printed sheets')}</h1>
        <Row justify="space-between">
          <LinkButton icon={ArrowLeft} href={dayHref(clinicId, day.date)}>
            {t('Back to the day')}
          </LinkButton>
          <Select
            label={t('Sheets')}
            hideLabel
            options={CHOICES}
            value={chosen}
            onChange={(sheets) => setParams({ sheets, patient: null })}
          />
          <Row>
            <DayPlanDownloads clinicId={clinicId} date={day.date} edition={day.edition?.number} />
            <Button variant="primary" icon={Printer} onPress={() => print()}>
              {t('Print')}
            </Button>
          </Row>
        </Row>
        <Staleness day={day} />
      </div>
      {shows('day') && <WholeDaySheet {...sheet} />}
      {shows('np') && <NpSheets {...sheet} />}
      {shows('discipline') && <DisciplineSheets {...sheet} />}
      {chosen === 'slips' && <Slips {...sheet} only={patient} />}
    </>
  );
}
