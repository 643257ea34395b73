import { Stat, Stats } from '@/ui';
import { type Plan, useDay } from './day.ts';
import { t } from './nl.ts';
import { minutesText } from './words.ts';

export function Summary({ plan }: { plan: Plan }) {
  const { definition, patients, clock, edition } = useDay().day;
  const { visits, totals, listOrder } = plan;
  const minutes = (slots: number) => minutesText(Math.abs(slots) * definition.slotMinutes);
  const elsewhere = patients.filter(({ lacksPlaceBecause }) => lacksPlaceBecause).length;
  const places = plan.agendas
    .flatMap(({ discipline, blocks }) => (discipline ? [] : blocks))
    .filter(({ state }) => state === 'OPEN').length;
  const inOvertime = visits.filter(({ stops }) => stops.some(({ overtime }) => overtime)).length;
  const overdue = patients.filter(({ progress }) => progress.overdueMinutes).length;
  const waiting = patients.filter(({ progress }) => progress.stage === 'WAITING').length;
  // A consultation on another day has no wait, so a plan with one would seem to save more than it does.
  const hasReturns = visits.some(({ returns }) => returns.length > 0);
  const saved = !hasReturns &&
    listOrder && {
      waiting: listOrder.waiting - totals.waiting,
      overtime: listOrder.overtime - totals.overtime,
    };

  const postponed = hasReturns
    ? t('{count} postponed, wholly or in part', { count: elsewhere })
    : t('{count} postponed', { count: elsewhere });

  function savedNote(): string {
    if (hasReturns) return t('not compared, as a consultation moves to another day');
    if (!saved) return t('list order would leave patients unseen');
    const overtime = minutes(saved.overtime);
    if (saved.overtime < 0) return t('of waiting, with {overtime} more overtime', { overtime });
    if (saved.overtime > 0) return t('of waiting, with {overtime} less overtime', { overtime });
    return t('of waiting');
  }

  return (
    <Stats>
      <Stat
        label={t('Patients planned')}
        value={visits.length}
        note={
          elsewhere > 0
            ? postponed
            : t('of {count, plural, one {# NP place} other {# NP places}}', { count: places })
        }
        tone={elsewhere > 0 ? 'warning' : undefined}
      />
      <Stat
        label={t('Waiting, all patients')}
        value={minutes(totals.waiting)}
        note={
          plan.longestWaitMinutes > 0
            ? t('between consultations; longest {wait}', { wait: minutesText(plan.longestWaitMinutes) })
            : t('nobody waits between consultations')
        }
      />
      {edition && clock.phase === 'UNDER_WAY' ? (
        <Stat
          label={t('Overdue now')}
          value={overdue}
          note={t('{count} waiting for a clinician', { count: waiting })}
          tone={overdue > 0 ? 'warning' : undefined}
        />
      ) : (
        <Stat
          label={t('Saved against list order')}
          value={saved ? `${saved.waiting < 0 ? '−' : ''}${minutes(saved.waiting)}` : '–'}
          note={savedNote()}
          tone={saved && saved.waiting > 0 ? 'success' : undefined}
        />
      )}
      <Stat
        label={t('Last patient leaves')}
        value={plan.finish ?? '–'}
        note={t(
          '{count, plural, =0 {no overtime} one {# patient in overtime} other {# patients in overtime}}',
          { count: inOvertime },
        )}
        tone={inOvertime > 0 ? 'warning' : undefined}
      />
    </Stats>
  );
}
