import { Archive, CalendarOff, FileQuestion } from 'lucide-react';
import { formatDate, href } from '@/lib';
import { Card, DisciplineName, EmptyState, LinkButton, Table } from '@/ui';
import { dayHref, useDay } from './day.ts';
import { disciplineIndex } from './words.ts';

const EITHER = new Intl.ListFormat('en-GB', { type: 'disjunction' });

/** A date on which there is nothing to plan: says why, and where to go. */
export function NoPlan() {
  const { day, key } = useDay();
  const date = formatDate(day.date, { weekday: true });

  if (day.counts.length > 0) {
    return (
      <Card flush title={`Patients on ${date}`} description={day.lockedBecause}>
        <Table
          label="Patients by discipline"
          rows={day.counts}
          columns={[
            {
              header: 'Discipline',
              cell: ({ discipline }) => (
                <DisciplineName index={disciplineIndex(day.definition, discipline)}>
                  {discipline}
                </DisciplineName>
              ),
            },
            { header: 'Patients', numeric: true, cell: ({ patients }) => patients },
          ]}
        />
      </Card>
    );
  }

  const next = (
    <LinkButton variant="primary" href={dayHref(key.clinicId, day.nextDate)}>
      Go to {formatDate(day.nextDate, { weekday: true })}
    </LinkButton>
  );
  const blueprints = (
    <LinkButton href={href('/clinic/blueprints', { id: key.clinicId })}>See the blueprints</LinkButton>
  );
  return (
    <Card>
      {!day.open ? (
        <EmptyState icon={CalendarOff} title={`The clinic is closed on ${date}`} action={next}>
          A planner sets the clinic’s weekdays and closed dates.
        </EmptyState>
      ) : day.blueprint ? (
        <EmptyState icon={Archive} title={`Nothing has been entered for ${date}`}>
          {day.lockedBecause}
        </EmptyState>
      ) : (
        <EmptyState icon={FileQuestion} title={`No blueprint is in force on ${date}`} action={blueprints}>
          A day is planned on an approved blueprint.{' '}
          {day.approvers.length > 0
            ? `Once a planner has submitted one, ${EITHER.format(day.approvers)} can approve it.`
            : 'Only a manager can approve one, and this department has none: ask your administrator.'}
        </EmptyState>
      )}
    </Card>
  );
}
