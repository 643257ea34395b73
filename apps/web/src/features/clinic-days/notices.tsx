import { formatList } from '@/lib';
import { Button, Notice } from '@/ui';
import styles from './day.module.css';
import { type Plan, useDay } from './day.ts';
import { t } from './nl.ts';
import { moveText, rebookings, stopText } from './words.ts';

/** What the scheduler must know or decide before going on. */
export function Notices({ plan }: { plan: Plan }) {
  const { day, canEdit } = useDay();
  const toRebook = day.clock.phase === 'OVER' || day.lockedBecause ? [] : rebookings(plan);
  const outdatedBy = day.blueprint?.outdatedBy ?? [];
  const version = day.blueprint?.version ?? 0;
  const offered = day.patients.filter(({ standing }) => standing === 'OFFERED').length;
  return (
    <>
      {day.lockedBecause && <Notice tone="neutral">{day.lockedBecause}</Notice>}
      {offered > 0 && (day.lockedBecause || day.clock.phase === 'OVER') && (
        <Notice tone="warning">
          {t(
            '{count, plural, one {# patient of this day still needs} other {# patients of this day still need}} a place. The home page lists them until they have one.',
            { count: offered },
          )}
        </Notice>
      )}
      {canEdit && day.blueprintSuperseded && (
        <Notice tone="warning" title={t('Another blueprint is now in force on this date')}>
          {day.edition
            ? t('This day stays on version {version}, because it has been published.', { version })
            : t(
                'This day stays on version {version}, because its patients or changes do not fit the new one.',
                { version },
              )}
        </Notice>
      )}
      {canEdit && outdatedBy.length > 0 && (
        <Notice tone="neutral" title={t('The clinic has changed since its blueprint was made')}>
          {t('This day is planned without these changes: {changes}.', { changes: outdatedBy.join('; ') })}
        </Notice>
      )}
      <Unmarked />
      <Conflicts plan={plan} />
      {day.edition && day.unpublishedChanges && !day.lockedBecause && <Replan plan={plan} />}
      {toRebook.length > 0 && (
        <Notice tone="warning" title={t('Regular patients to rebook')}>
          {toRebook.join('; ')}.
        </Notice>
      )}
    </>
  );
}

/** On a day that is being marked, a patient without a mark may never have come. */
function Unmarked() {
  const { patients } = useDay().day;
  const isBeingMarked = patients.some(({ status }) => status !== 'EXPECTED' && status !== 'ABSENT');
  const unmarked = patients.filter(
    ({ status, progress }) => status === 'EXPECTED' && progress.stage === 'DONE',
  );
  if (!isBeingMarked || unmarked.length === 0) return null;
  return (
    <Notice tone="warning">
      {t('Presumed seen, but never marked: {references}. Mark as absent anyone who did not come.', {
        references: formatList(unmarked.map(({ reference }) => reference)),
      })}
    </Notice>
  );
}

function Conflicts({ plan: { conflicts } }: { plan: Plan }) {
  const { day, canEdit, editPatient } = useDay();
  if (conflicts.length === 0 || day.clock.phase === 'OVER') return null;
  const involved = ({ patientId, againstPatientIds }: Plan['conflicts'][number]) =>
    day.patients.filter(
      ({ id, carriedTo }) => !carriedTo && (id === patientId || againstPatientIds.includes(id)),
    );
  return (
    <Notice
      tone="danger"
      title={t('{count, plural, one {# wish} other {# wishes}} cannot be met', { count: conflicts.length })}
    >
      <ul className={styles.lines}>
        {conflicts.map((conflict) => (
          <li key={conflict.message}>
            <span>{conflict.message}</span>
            {canEdit &&
              involved(conflict).map(({ id, reference }) => (
                <Button key={id} size="small" onPress={() => editPatient(id)}>
                  {t('Edit {reference}', { reference })}
                </Button>
              ))}
          </li>
        ))}
      </ul>
    </Notice>
  );
}

function Replan({ plan: { moves, visits } }: { plan: Plan }) {
  const { day } = useDay();
  const published = day.edition?.plan.visits ?? [];
  const among = (some: { patientId: string }[], id: string) => some.some(({ patientId }) => patientId === id);
  const added = visits.filter(({ patientId }) => !among(published, patientId));
  const gone = published.filter(({ patientId }) => !among(visits, patientId) && !among(moves, patientId));
  const lines = [
    ...moves.map((move) => ({ ...move, text: moveText(move) })),
    ...added.map((visit) => ({
      ...visit,
      text: t('is added: {places}', { places: visit.stops.map(stopText).join(', ') }),
    })),
    ...gone.map((visit) => ({
      ...visit,
      text: day.patients.some(({ id }) => id === visit.patientId) ? t('is absent') : t('is off the list'),
    })),
  ];
  return (
    <Notice
      tone="warning"
      title={t(
        'Not yet published: {count, plural, =0 {nobody moves} one {# patient moves} other {# patients move}}',
        { count: moves.length },
      )}
    >
      {lines.length === 0 && t('The expected times, or the staff’s places, differ from the published ones.')}
      {lines.length > 0 && (
        <ul className={styles.lines} aria-label={t('Changes since the published plan')}>
          {lines.map(({ patientId, reference, text }) => (
            <li key={patientId}>
              <b>{reference}</b> {text}
            </li>
          ))}
        </ul>
      )}
    </Notice>
  );
}
