import { ArrowLeft, Printer } from 'lucide-react';
import { graphql } from '@/generated';
import type { DaySheetsQuery } from '@/generated/graphql.ts';
import { formatDate, formatDateTime, setParams, useData, useParam } from '@/lib';
import { Button, Choice, LinkButton, Loaded, NotFound, Notice, Row } from '@/ui';
import { dayHref } from '../day.ts';
import { DayPlanDownloads } from '../downloads.tsx';
import styles from './print.module.css';
import { DisciplineSheets, NpSheets, WholeDaySheet } from './sheets.tsx';

const SHEETS = graphql(`
  query DaySheets($clinicId: ID!, $date: Date!, $revision: Int) {
    day: clinicDay(clinicId: $clinicId, date: $date) {
      date
      definition
      patients { id tumourType urgent notBefore finishBy pinnedSlot }
      plan { ...DayPlanView }
      unpublishedChanges
      latest: revision { number }
      revision(number: $revision) { number publishedAt publishedBy plan { ...DayPlanView } }
    }
  }
`);

const CHOICES = [
  { value: 'all', label: 'All sheets' },
  { value: 'day', label: 'Whole day' },
  { value: 'np', label: 'Each NP' },
  { value: 'discipline', label: 'Each discipline' },
];

export type PrintedDay = NonNullable<DaySheetsQuery['day']>;

export function DayPrintPage() {
  const key = { clinicId: useParam('clinic'), date: useParam('date') };
  const asked = Number.parseInt(useParam('revision'), 10) || null;
  const query = useData(SHEETS, { ...key, revision: asked });
  return (
    <main className={styles.page}>
      <Loaded query={query}>
        {({ day }) =>
          day ? <Sheets day={day} clinicId={key.clinicId} asked={asked} /> : <NotFound what="clinic" />
        }
      </Loaded>
    </main>
  );
}

function Sheets({ day, clinicId, asked }: { day: PrintedDay; clinicId: string; asked: number | null }) {
  const param = useParam('sheets');
  const chosen = CHOICES.some(({ value }) => value === param) ? param : 'all';
  const { revision, latest } = day;
  const plan = revision?.plan ?? (asked ? null : day.plan);
  if (!plan) return <NotFound what="day plan" />;

  const replaced = latest && latest.number !== revision?.number;
  const stamp = revision
    ? `Revision ${revision.number}, published ${formatDateTime(revision.publishedAt)} by ${revision.publishedBy}${replaced ? `. REPLACED by revision ${latest.number}` : ''}`
    : 'DRAFT: not published';
  const sheet = { day, plan, stamp };
  const shows = (sheets: string) => chosen === 'all' || chosen === sheets;

  return (
    <>
      <title>{`${day.definition.name}, ${formatDate(day.date)} · Clinic Blueprint`}</title>
      <div className={`${styles.toolbar} no-print`}>
        <h1 className="visually-hidden">Printed sheets</h1>
        <Row justify="space-between">
          <LinkButton icon={ArrowLeft} href={dayHref(clinicId, day.date)}>
            Back to the day
          </LinkButton>
          <Choice
            label="Sheets"
            hideLabel
            options={CHOICES}
            value={chosen}
            onChange={(sheets) => setParams({ sheets })}
          />
          <Row>
            <DayPlanDownloads clinicId={clinicId} date={day.date} revision={revision?.number} />
            <Button variant="primary" icon={Printer} onPress={() => print()}>
              Print
            </Button>
          </Row>
        </Row>
        {revision && !replaced && day.unpublishedChanges && (
          <Notice tone="warning">
            The day has changed since this revision. Publish the changes to print them.
          </Notice>
        )}
      </div>
      {shows('day') && <WholeDaySheet {...sheet} />}
      {shows('np') && <NpSheets {...sheet} />}
      {shows('discipline') && <DisciplineSheets {...sheet} />}
    </>
  );
}
