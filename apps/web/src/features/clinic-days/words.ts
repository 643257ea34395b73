import type { Clinic } from '@clinic-blueprint/solver/clinic';
import type { OfferReason, PatientStatus } from '@/generated/graphql.ts';
import type { Tone } from '@/ui';
import type { Day, Patient, Plan, Stop, Visit } from './day.ts';
import { t } from './nl.ts';

export const STATUSES: Record<PatientStatus, { label: string; undo: string; tone: Tone }> = {
  EXPECTED: { label: t('Expected'), undo: t('Undo not here yet'), tone: 'neutral' },
  WITH_NP: { label: t('With NP'), undo: t('Undo with NP'), tone: 'info' },
  WAITING: { label: t('Waiting'), undo: t('Undo waiting'), tone: 'warning' },
  WITH_CLINICIAN: { label: t('With clinician'), undo: t('Undo with clinician'), tone: 'info' },
  DONE: { label: t('Done'), undo: t('Undo done'), tone: 'success' },
  ABSENT: { label: t('Absent'), undo: t('Undo absent'), tone: 'danger' },
};

export const REASONS: Record<OfferReason, string> = {
  CHOSEN: t('by choice'),
  NO_NP: t('no NP place is left'),
  NO_CLINICIAN: t('no clinician is left'),
  ABSENT: t('did not come'),
  CLOSED: t('the clinic is closed that day'),
  UNFINISHED: t('has had the talk, and still needs a specialist'),
};

export const minutesText = (minutes: number) => t('{minutes, number} min', { minutes: Math.round(minutes) });

export const disciplineIndex = (clinic: Clinic, name: string | null | undefined) =>
  clinic.disciplines.findIndex((discipline) => discipline.name === name);

export const talkOf = ({ stops }: Visit) => stops.find(({ discipline }) => !discipline);
export const consultationsOf = ({ stops }: Visit) => stops.filter(({ discipline }) => discipline);

const turnOf = (visit: Visit | undefined) => visit?.stops[0]?.startMinute ?? Number.MAX_SAFE_INTEGER;

/** In the order of the afternoon, and those without a visit last. */
export const byTime = (a: Visit | undefined, b: Visit | undefined) =>
  turnOf(a) - turnOf(b) || (a?.stops[0]?.staffName ?? '').localeCompare(b?.stops[0]?.staffName ?? '');

export function wishesOf(
  patient: Pick<Patient, 'npTime' | 'notBefore' | 'finishBy' | 'pinnedTime'>,
): string[] {
  const { npTime, notBefore, finishBy, pinnedTime } = patient;
  return [
    npTime && t('invited for {time}', { time: npTime }),
    notBefore && t('not before {time}', { time: notBefore }),
    finishBy && t('finish by {time}', { time: finishBy }),
    pinnedTime && t('pinned to {time}', { time: pinnedTime }),
  ].filter((wish) => typeof wish === 'string');
}

export function absenceText({ staffName: name, from, until }: Day['absences'][number]): string {
  if (from && until) return t('{name} is away {from}–{until}', { name, from, until });
  if (from) return t('{name} is away from {from}', { name, from });
  if (until) return t('{name} is away until {until}', { name, until });
  return t('{name} is away all day', { name });
}

export const withWhom = (name: string, time: string) => t('{name} at {time}', { name, time });

export const stopText = ({ staffName, start }: Stop) => withWhom(staffName, start);

export const returnText = (discipline: string) => t('{discipline} on another day', { discipline });

/** Only the places that change. */
export function moveText({ before, after }: Plan['moves'][number]): string {
  if (after.length === 0) return t('is postponed');
  const textOf = (places: typeof before, team: string | null) => {
    const place = places.find(({ discipline }) => discipline === team);
    return place ? withWhom(place.staffName, place.booked) : t('not today');
  };
  return [...new Set([...after, ...before].map(({ discipline }) => discipline))]
    .map((team) => [textOf(before, team), textOf(after, team)])
    .filter(([from, to]) => from !== to)
    .map(([from = '', to = '']) => t('{to}, instead of {from}', { from, to }))
    .join('; ');
}

/** Per absent clinician, the times of the regular patients whom nobody can see. */
export function rebookings({ agendas }: Plan): string[] {
  return agendas.flatMap(({ staffName, blocks }) => {
    const times = blocks.filter(({ state }) => state === 'UNCOVERED').map(({ start }) => start);
    return times.length > 0 ? withWhom(staffName, times.join(', ')) : [];
  });
}
