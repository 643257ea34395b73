import { ClipboardList, Printer } from 'lucide-react';
import { formatDate, href } from '@/lib';
import { Card, EmptyState, Link, LinkButton, Row, Text } from '@/ui';
import { AbsenceButton } from './absence-dialog.tsx';
import { DayChanges } from './changes.tsx';
import { type Plan, printHref, useDay } from './day.ts';
import { DayPlanDownloads } from './downloads.tsx';
import { EntryTools, PatientEntry } from './entry/patient-entry.tsx';
import { useEntries } from './entry/use-entries.ts';
import { Notices } from './notices.tsx';
import { Offered } from './offered.tsx';
import { OrderSwitch, PatientTable } from './patient-table.tsx';
import { PublishButton, Revisions } from './publishing.tsx';
import { Summary } from './summary.tsx';
import { DayTimeline } from './timeline/day-timeline.tsx';

/** The day from list to plan, in the order in which a scheduler needs its parts. */
export function DayPlanner({ plan }: { plan: Plan }) {
  const { day, key, canEdit } = useDay();
  const entries = useEntries();
  const hasPatients = day.patients.length > 0;

  return (
    <>
      <Row justify="space-between">
        <Text>
          <b>{formatDate(day.date, { weekday: true })}</b>, on{' '}
          <Link href={href('/blueprint', { id: day.blueprint?.id })}>
            blueprint version {day.blueprint?.version}
          </Link>
        </Text>
        <Row>
          {canEdit && <AbsenceButton plan={plan} />}
          {hasPatients && <DayPlanDownloads {...key} />}
          {hasPatients && (
            <LinkButton icon={Printer} href={printHref(key)}>
              Print
            </LinkButton>
          )}
          {canEdit && <PublishButton plan={plan} leftOut={entries.rows.length} />}
        </Row>
      </Row>
      {canEdit && <Offered />}
      <Summary plan={plan} />
      <Notices plan={plan} />
      <Card
        flush
        title="Patients"
        actions={
          <>
            {hasPatients && <OrderSwitch />}
            {canEdit && <EntryTools entries={entries} />}
          </>
        }
      >
        {canEdit && <PatientEntry entries={entries} />}
        {hasPatients ? (
          <PatientTable plan={plan} />
        ) : (
          <EmptyState icon={ClipboardList} title="No patients yet">
            {canEdit
              ? 'Type the meeting’s list above, or paste its rows from a spreadsheet. The plan follows as you go.'
              : 'The plan appears here as a scheduler enters the meeting’s list.'}
          </EmptyState>
        )}
      </Card>
      <Card
        title="Timeline"
        description={
          canEdit && 'Select a regular place that is unbooked or cancelled, to open it to walk-ins.'
        }
      >
        <DayChanges />
        <DayTimeline plan={plan} />
      </Card>
      <Revisions />
    </>
  );
}
