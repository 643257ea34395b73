import {
  type Clinic,
  calendarOf,
  clockTime,
  expandClinic,
  meanPatients,
  WEEKDAYS,
} from '@clinic-blueprint/solver/clinic';
import { formatWeekday, sentence } from '@/lib';
import { t } from './nl.ts';

export function hoursOf(clinic: Clinic): string {
  const { opens, closes } = expandClinic(clinic);
  return `${clockTime(opens)}–${clockTime(closes)}`;
}

export function weekdaysOf(clinic: Clinic): string {
  const days = WEEKDAYS.filter((day) => calendarOf(clinic).weekdays.includes(day));
  if (days.length === WEEKDAYS.length) return t('Every day');
  if (days.join() === WEEKDAYS.slice(0, 5).join()) return t('Monday to Friday');
  const names = days.map((day) => formatWeekday(day, days.length === 1 ? 'long' : 'short')).join(', ');
  return days.length === 1 ? t('{weekday}s', { weekday: names }) : sentence(names);
}

export function patientsOf(clinic: Clinic): string {
  const patients = t('{count, plural, one {# patient} other {# patients}}', {
    count: Math.round(meanPatients(clinic)),
  });
  return clinic.demand ? t('about {patients}', { patients }) : patients;
}

/** `Tuesdays, 13:00–17:30 · 4 disciplines · 16 patients a day` */
export const describeClinic = (clinic: Clinic): string =>
  [
    `${weekdaysOf(clinic)}, ${hoursOf(clinic)}`,
    t('{count, plural, one {# discipline} other {# disciplines}}', { count: clinic.disciplines.length }),
    t('{patients} a day', { patients: patientsOf(clinic) }),
  ].join(' · ');
