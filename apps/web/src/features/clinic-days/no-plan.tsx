import { Archive, CalendarOff, FileQuestion } from 'lucide-react';
import { formatDate, formatList, href } from '@/lib';
import { Card, DisciplineName, EmptyState, LinkButton, Table } from '@/ui';
import { dayHref, useDay } from './day.ts';
import { t } from './nl.ts';
import { disciplineIndex } from './words.ts';

/** A date on which there is nothing to plan: says why, and where to go. */
export function NoPlan() {
  const { day, key } = useDay();
  const date = formatDate(day.date, { weekday: true });

  if (day.counts.length > 0) {
    return (
      <Card flush title={t('Patients on {date}', { date })} description={day.lockedBecause}>
        <Table
          label={t('Patients by discipline')}
          rows={day.counts}
          columns={[
            {
              header: t('Discipline'),
              cell: ({ discipline }) => (
                <DisciplineName index={disciplineIndex(day.definition, discipline)}>
                  {discipline}
                </DisciplineName>
              ),
            },
            { header: t('Patients'), numeric: true, cell: ({ patients }) => patients },
          ]}
        />
      </Card>
    );
  }

  const next = (
    <LinkButton variant="primary" href={dayHref(key.clinicId, day.nextDate)}>
      {t('Go to {date}', { date: formatDate(day.nextDate, { weekday: true }) })}
    </LinkButton>
  );
  const blueprints = (
    <LinkButton href={href('/clinic/blueprints', { id: key.clinicId })}>{t('See the blueprints')}</LinkButton>
  );
  return (
    <Card>
      {!day.open ? (
        <EmptyState icon={CalendarOff} title={t('The clinic is closed on {date}', { date })} action={next}>
          {t('A planner sets the clinic’s weekdays and closed dates.')}
        </EmptyState>
      ) : day.blueprint ? (
        <EmptyState icon={Archive} title={t('Nothing has been entered for {date}', { date })}>
          {day.lockedBecause}
        </EmptyState>
      ) : (
        <EmptyState
          icon={FileQuestion}
          title={t('No blueprint is in force on {date}', { date })}
          action={blueprints}
        >
          {t('A day is planned on an approved blueprint.')}{' '}
          {day.approvers.length > 0
            ? t('Once a planner has submitted one, {names} can approve it.', {
                names: formatList(day.approvers, 'disjunction'),
              })
            : t('Only a manager can approve one, and this department has none: ask your administrator.')}
        </EmptyState>
      )}
    </Card>
  );
}
