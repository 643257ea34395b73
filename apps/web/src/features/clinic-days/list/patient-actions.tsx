import { ArrowRight, CalendarClock, Clock, Pencil, Printer, Siren, Trash2, Undo2 } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useState } from 'react';
import type { PatientStatus } from '@/generated/graphql.ts';
import { href } from '@/lib';
import { Button, Menu, toast } from '@/ui';
import { type Line, takesMarks, useDay, useDayAction } from '../day.ts';
import { MARK_PATIENT, REMOVE_PATIENT, RESTORE_PATIENT, UPDATE_PATIENT } from '../mutations.ts';
import { t } from '../nl.ts';
import { MarkDialog, possibleMarks } from './mark-dialog.tsx';

const MARK_AS: Record<PatientStatus, string> = {
  EXPECTED: t('Not here yet'),
  WITH_NP: t('Mark as with NP'),
  WAITING: t('Mark as waiting'),
  WITH_CLINICIAN: t('Mark as with clinician'),
  DONE: t('Mark as done'),
  ABSENT: t('Mark as absent'),
};

export function PatientMenu({ patient, visit }: Line) {
  const { day, key, editPatient } = useDay();
  const router = useRouter();
  const update = useDayAction(UPDATE_PATIENT);
  const mark = useDayAction(MARK_PATIENT);
  const remove = useDayAction(REMOVE_PATIENT);
  const restore = useDayAction(RESTORE_PATIENT);
  const [marking, setMarking] = useState(false);
  const { id, version, reference, status, urgent, postpone } = patient;
  if (patient.carriedTo) return null;
  const begun = status !== 'EXPECTED' && (status !== 'ABSENT' || Boolean(visit));
  const steps = takesMarks(day) ? possibleMarks({ patient, visit }) : [];
  const marks: (PatientStatus | false)[] = [
    status === 'EXPECTED' && patient.progress.presumed && 'EXPECTED',
    ...steps,
    Boolean(day.edition) && status !== 'ABSENT' && status !== 'DONE' && 'ABSENT',
  ];

  return (
    <>
      <Menu
        label={t('Actions for {reference}', { reference })}
        entries={[
          { label: t('Edit, or set times…'), icon: Pencil, onAction: () => editPatient(id) },
          !begun && {
            label: urgent ? t('Not urgent') : t('Urgent'),
            icon: Siren,
            onAction: () => update.run({ id, changes: { urgent: !urgent }, seen: { urgent } }),
          },
          !begun &&
            Boolean(visit) && {
              label: t('Postpone to the next clinic day'),
              icon: CalendarClock,
              onAction: () => update.run({ id, changes: { postpone: true }, seen: { postpone } }),
            },
          ...marks.map(
            (other) =>
              other && {
                label: MARK_AS[other],
                icon: ArrowRight,
                onAction: () => mark.run({ id, version, status: other }),
              },
          ),
          steps.length > 0 && {
            label: t('Mark with another time or person…'),
            icon: Clock,
            onAction: () => setMarking(true),
          },
          Boolean(visit) && {
            label: t('Print a slip'),
            icon: Printer,
            onAction: () =>
              router.push(
                href('/day/print', { clinic: key.clinicId, date: key.date, sheets: 'slips', patient: id }),
              ),
          },
          patient.standing === 'DISMISSED' && {
            label: t('Offer again for another day'),
            icon: Undo2,
            onAction: () => restore.run({ id }),
          },
          !begun && {
            label: t('Remove from the list'),
            icon: Trash2,
            danger: true,
            onAction: async () =>
              (await remove.run({ id, version })) &&
              toast(t('Removed {reference}. You can put them back below the list.', { reference })),
          },
        ]}
      />
      {marking && <MarkDialog patient={patient} visit={visit} onClose={() => setMarking(false)} />}
    </>
  );
}

/** Takes back a postponement, or lets someone else give way. */
export function SeeToday({ patient, visit }: Line) {
  const { day, canEdit } = useDay();
  const update = useDayAction(UPDATE_PATIENT);
  const { id, reference, postpone, postponementStands, lacksPlaceBecause } = patient;
  const couldHelp =
    postponementStands || (!visit && postpone !== false && lacksPlaceBecause !== 'NO_CLINICIAN');
  const isOpen = canEdit && day.clock.phase !== 'OVER' && !patient.carriedTo && patient.status !== 'ABSENT';
  if (!isOpen || !couldHelp) return null;
  return (
    <Button
      size="small"
      aria-label={t('See today: {reference}', { reference })}
      onPress={() => update.run({ id, changes: { postpone: false }, seen: { postpone } })}
    >
      {t('See today')}
    </Button>
  );
}
