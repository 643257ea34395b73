import { slotTime } from '@clinic-blueprint/solver/clinic';
import { plural } from '@/lib';
import { Button, Notice } from '@/ui';
import styles from './day.module.css';
import { type Plan, useDay, useDayAction } from './day.ts';
import { SET_START } from './mutations.ts';
import { moveText, rebookings } from './words.ts';

/** What the scheduler must know or decide before going on. */
export function Notices({ plan }: { plan: Plan }) {
  const { day, canEdit } = useDay();
  const toRebook = rebookings(day.definition, plan);
  const outdatedBy = day.blueprint?.outdatedBy ?? [];
  return (
    <>
      {day.lockedBecause && <Notice tone="neutral">{day.lockedBecause}</Notice>}
      {!day.lockedBecause && !day.open && (
        <Notice tone="warning">The clinic is now closed on this date.</Notice>
      )}
      {canEdit && day.blueprintSuperseded && (
        <Notice tone="warning" title="Another blueprint is now in force on this date">
          This day stays on version {day.blueprint?.version}, because{' '}
          {day.revision ? 'it has been published' : 'its patients or changes do not fit the new one'}.
        </Notice>
      )}
      {canEdit && outdatedBy.length > 0 && (
        <Notice tone="neutral" title="The clinic has changed since its blueprint was made">
          This day is planned without these changes: {outdatedBy.join('; ')}.
        </Notice>
      )}
      {canEdit && <LateStart />}
      <Conflicts plan={plan} />
      {day.revision && day.unpublishedChanges && <Replan plan={plan} />}
      {toRebook.length > 0 && (
        <Notice tone="warning" title="Regular patients to rebook">
          {toRebook.join('; ')}.
        </Notice>
      )}
    </>
  );
}

function LateStart() {
  const { day, key } = useDay();
  const setStart = useDayAction(SET_START);
  const { clockSlot: slot, definition } = day;
  if (day.revision || !slot || slot <= day.startSlot || slot > definition.slots) return null;
  const start = (
    <Button size="small" isPending={setStart.pending} onPress={() => setStart.run({ ...key, slot })}>
      Start at {slotTime(definition, slot)}
    </Button>
  );
  return (
    <Notice action={start}>
      This plan starts at {slotTime(definition, day.startSlot)}, which has passed.
    </Notice>
  );
}

function Conflicts({ plan: { conflicts } }: { plan: Plan }) {
  const { day, canEdit, editPatient } = useDay();
  if (conflicts.length === 0) return null;
  const involved = ({ patientId, againstPatientIds }: Plan['conflicts'][number]) =>
    day.patients.filter(
      ({ id, carriedTo }) => !carriedTo && (id === patientId || againstPatientIds.includes(id)),
    );
  return (
    <Notice tone="danger" title={`${plural(conflicts.length, 'wish', 'wishes')} cannot be met`}>
      <ul className={styles.lines}>
        {conflicts.map((conflict) => (
          <li key={conflict.message}>
            <span>{conflict.message}</span>
            {canEdit &&
              involved(conflict).map(({ id, reference }) => (
                <Button key={id} size="small" onPress={() => editPatient(id)}>
                  Edit {reference}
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
  const published = day.revision?.plan.visits ?? [];
  const added = visits.filter(({ patientId }) => !published.some((visit) => visit.patientId === patientId));
  const removed = published.filter(({ patientId }) => !day.patients.some(({ id }) => id === patientId));
  const disciplineOf = (id: string) => day.patients.find((patient) => patient.id === id)?.discipline ?? '';
  const lines = [
    ...moves.map((move) => ({ ...move, text: moveText(move, disciplineOf(move.patientId)) })),
    ...added.map((visit) => ({
      ...visit,
      text: `is added, with NP ${visit.appointment.np} at ${visit.appointment.npTime}`,
    })),
    ...removed.map((visit) => ({ ...visit, text: 'is off the list' })),
  ];
  const who = moves.length === 0 ? 'nobody moves' : plural(moves.length, 'patient moves', 'patients move');
  return (
    <Notice tone="warning" title={`Not yet published: ${who}`}>
      {lines.length > 0 && (
        <ul className={styles.lines} aria-label="Changes since the published plan">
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
