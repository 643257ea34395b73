import { type Clinic, slotTime } from '@clinic-blueprint/solver/clinic';
import type { PatientStatus, PostponeReason } from '@/generated/graphql.ts';
import type { Tone } from '@/ui';
import type { Agenda, Appointment, Day, Patient, Plan } from './day.ts';

export const STATUSES: Record<PatientStatus, { label: string; tone: Tone; next?: PatientStatus }> = {
  EXPECTED: { label: 'Expected', tone: 'neutral', next: 'WITH_NP' },
  WITH_NP: { label: 'With NP', tone: 'info', next: 'WAITING' },
  WAITING: { label: 'Waiting', tone: 'warning', next: 'WITH_CLINICIAN' },
  WITH_CLINICIAN: { label: 'With clinician', tone: 'info', next: 'DONE' },
  DONE: { label: 'Done', tone: 'success' },
  ABSENT: { label: 'Absent', tone: 'danger' },
};

export const REASONS: Record<PostponeReason, string> = {
  CHOSEN: 'by choice',
  NO_NP: 'no NP place is left',
  NO_CLINICIAN: 'no clinician is left',
};

export const staffName = ({ discipline, number }: Pick<Agenda, 'discipline' | 'number'>) =>
  `${discipline ?? 'NP'} ${number}`;

export const disciplineIndex = (clinic: Clinic, name: string | null | undefined) =>
  clinic.disciplines.findIndex((discipline) => discipline.name === name);

export const slotsUpTo = (last: number) => Array.from({ length: last }, (_, t) => t + 1);

export const slotOptions = (clinic: Clinic, last = clinic.slots) =>
  slotsUpTo(last).map((slot) => ({ value: String(slot), label: slotTime(clinic, slot) }));

export const byNpTime = (a: { appointment: Appointment }, b: { appointment: Appointment }) =>
  a.appointment.npSlot - b.appointment.npSlot || a.appointment.np - b.appointment.np;

export function wishesOf(
  clinic: Clinic,
  { notBefore, finishBy, pinnedSlot }: Pick<Patient, 'notBefore' | 'finishBy' | 'pinnedSlot'>,
): string[] {
  return [
    notBefore && `not before ${notBefore}`,
    finishBy && `finish by ${finishBy}`,
    pinnedSlot && `pinned to ${slotTime(clinic, pinnedSlot)}`,
  ].filter((wish) => typeof wish === 'string');
}

export function absenceText({ from, until, ...person }: Day['absences'][number]): string {
  const when =
    from && until ? `${from}–${until}` : from ? `from ${from}` : until ? `until ${until}` : 'all day';
  return `${staffName(person)} is away ${when}`;
}

/** Only the half of an appointment that changes. */
export function moveText({ from, to }: Plan['moves'][number], discipline: string): string {
  if (!to) return 'is postponed';
  const withNp = (at: Appointment) => `NP ${at.np} at ${at.npTime}`;
  const withClinician = (at: Appointment) => `${discipline} ${at.clinician} at ${at.clinicianTime}`;
  const changes = [withNp, withClinician].filter((text) => text(from) !== text(to));
  return changes.map((text) => `${text(from)} → ${text(to)}`).join('; ') || `now sees ${withClinician(to)}`;
}

/** Per absent clinician, the times of the regular patients whom nobody can see. */
export function rebookings(clinic: Clinic, { agendas }: Plan): string[] {
  return agendas.flatMap((agenda) => {
    const times = agenda.places.flatMap((state, t) => (state === 'UNCOVERED' ? slotTime(clinic, t + 1) : []));
    return times.length > 0 ? `${staffName(agenda)} at ${times.join(', ')}` : [];
  });
}
