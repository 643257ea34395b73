import { ArrowRight, CalendarClock, Pencil, Siren, Trash2, Undo2 } from 'lucide-react';
import type { PatientStatus } from '@/generated/graphql.ts';
import { Badge, Button, Menu, toast } from '@/ui';
import styles from './day.module.css';
import { type Patient, useDay, useDayAction } from './day.ts';
import { MARK_PATIENT, REMOVE_PATIENT, UNDO_MARK, UPDATE_PATIENT } from './mutations.ts';
import { STATUSES } from './words.ts';

interface Props {
  patient: Patient;
  /** Whether the plan has a place for the patient. */
  planned: boolean;
}

const MARKS: PatientStatus[] = ['WITH_NP', 'WAITING', 'WITH_CLINICIAN', 'DONE', 'ABSENT'];

const markLabel = (status: PatientStatus) =>
  STATUSES[status].label.replace(/^./, (first) => first.toLowerCase());

/** Where a patient is, with one button for the usual next step and one to take the last step back. */
export function StatusControl({ patient: { id, reference, status, carriedTo }, planned }: Props) {
  const { canEdit } = useDay();
  const mark = useDayAction(MARK_PATIENT);
  const undo = useDayAction(UNDO_MARK);
  const { label, tone, next } = STATUSES[status];
  if (!planned && status === 'EXPECTED') return null;
  const editable = canEdit && !carriedTo;

  return (
    <div className={styles.status}>
      <Badge tone={tone}>{label}</Badge>
      <span>
        {editable && planned && next && (
          <Button
            size="small"
            icon={ArrowRight}
            aria-label={`${STATUSES[next].label}: ${reference}`}
            // The second click of a double click would land on the step after.
            onClick={(event) => event.detail > 1 || mark.run({ id, status: next })}
          >
            {STATUSES[next].label}
          </Button>
        )}
      </span>
      {editable && status !== 'EXPECTED' && (
        <Button
          size="small"
          variant="ghost"
          icon={Undo2}
          aria-label={`Undo ${markLabel(status)}: ${reference}`}
          onClick={(event) => event.detail > 1 || undo.run({ id, status })}
        />
      )}
    </div>
  );
}

export function PatientMenu({ patient, planned }: Props) {
  const { day, editPatient } = useDay();
  const update = useDayAction(UPDATE_PATIENT);
  const mark = useDayAction(MARK_PATIENT);
  const remove = useDayAction(REMOVE_PATIENT);
  const { id, reference, status, urgent } = patient;
  if (patient.carriedTo) return null;
  const begun = status !== 'EXPECTED' && status !== 'ABSENT';
  const marks = day.revision
    ? MARKS.filter((other) => other !== status && (planned || other === 'ABSENT'))
    : [];

  return (
    <Menu
      label={`Actions for ${reference}`}
      entries={[
        { label: 'Edit, or set times…', icon: Pencil, onAction: () => editPatient(id) },
        !begun && {
          label: urgent ? 'Not urgent' : 'Urgent',
          icon: Siren,
          onAction: () => update.run({ id, changes: { urgent: !urgent } }),
        },
        !begun &&
          planned && {
            label: 'Postpone to the next clinic day',
            icon: CalendarClock,
            onAction: () => update.run({ id, changes: { postpone: true } }),
          },
        ...marks.map((other) => ({
          label: `Mark as ${markLabel(other)}`,
          icon: ArrowRight,
          onAction: () => mark.run({ id, status: other }),
        })),
        !begun && {
          label: 'Remove from the list',
          icon: Trash2,
          danger: true,
          onAction: async () => (await remove.run({ id })) && toast(`Removed ${reference}`),
        },
      ]}
    />
  );
}
