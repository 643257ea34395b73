import { ClipboardList, Printer } from 'lucide-react';
import { formatDate, href } from '@/lib';
import { Card, EmptyState, Link, LinkButton, Row, Text } from '@/ui';
import { AbsenceButton } from './absence-dialog.tsx';
import { DayChanges } from './changes.tsx';
import { type Plan, printHref, useDay } from './day.ts';
import { DayPlanDownloads } from './downloads.tsx';
import { EntryTools, PatientEntry, useListImport } from './entry/patient-entry.tsx';
import { type Entries, useEntries } from './entry/use-entries.ts';
import { OrderSwitch, PatientTable, RemovedPatients } from './list/patient-table.tsx';
import { StaffSwitch, StaffView, useChosenStaff } from './list/staff-view.tsx';
import { t } from './nl.ts';
import { Notices } from './notices.tsx';
import { Offered } from './offered.tsx';
import { PracticeClock } from './practice-clock.tsx';
import { Editions, PublishButton } from './publishing.tsx';
import { Summary } from './summary.tsx';
import { DayTimeline } from './timeline/day-timeline.tsx';

/** The day from list to plan, in the order in which a scheduler needs its parts. */
export function DayPlanner({ plan }: { plan: Plan }) {
  const { day, key, canEdit } = useDay();
  const entries = useEntries();
  const staff = useChosenStaff(plan);
  const hasPatients = day.patients.length > 0;

  return (
    <>
      <Row justify="space-between">
        <Text>
          <b>
            {formatDate(day.date, { weekday: true })}
            {day.clock.phase === 'UNDER_WAY' && `, ${day.clock.time}`}
          </b>
          {t.rich(', on <link>blueprint version {version}</link>', {
            version: day.blueprint?.version,
            link: (text) => <Link href={href('/blueprint', { id: day.blueprint?.id })}>{text}</Link>,
          })}
        </Text>
        <Row>
          {hasPatients && <StaffSwitch plan={plan} />}
          {canEdit && <AbsenceButton plan={plan} />}
          {hasPatients && <DayPlanDownloads {...key} />}
          {hasPatients && (
            <LinkButton icon={Printer} href={printHref(key)}>
              {t('Print')}
            </LinkButton>
          )}
          {canEdit && <PublishButton plan={plan} leftOut={entries.rows.length} />}
        </Row>
      </Row>
      {canEdit && day.canPractise && <PracticeClock />}
      {staff ? <StaffView plan={plan} staff={staff} /> : <WholeDay plan={plan} entries={entries} />}
    </>
  );
}

function WholeDay({ plan, entries }: { plan: Plan; entries: Entries }) {
  const { day, canEdit } = useDay();
  const list = useListImport(entries);
  const hasPatients = day.patients.length > 0;
  return (
    <>
      {canEdit && day.clock.phase !== 'OVER' && <Offered />}
      <Summary plan={plan} />
      <Notices plan={plan} />
      <Card
        flush
        title={t('Patients')}
        actions={
          <>
            {hasPatients && <OrderSwitch />}
            {canEdit && <EntryTools list={list} />}
          </>
        }
      >
        {canEdit && <PatientEntry entries={entries} list={list} />}
        {hasPatients ? (
          <PatientTable plan={plan} />
        ) : (
          <EmptyState icon={ClipboardList} title={t('No patients yet')}>
            {canEdit
              ? t(
                  'Type the meeting’s list above, or paste its rows from a spreadsheet. The plan follows as you go.',
                )
              : t('The plan appears here as a scheduler enters the meeting’s list.')}
          </EmptyState>
        )}
        {canEdit && <RemovedPatients />}
      </Card>
      <Card
        title={t('Timeline')}
        description={
          canEdit && t('Select a regular place that is unbooked or cancelled, to open it to walk-ins.')
        }
      >
        <DayChanges />
        <DayTimeline plan={plan} />
      </Card>
      <Editions />
    </>
  );
}
