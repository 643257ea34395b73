import { type Clinic, calendarOf, meanPatients, slotTime, WEEKDAYS } from '@clinic-blueprint/solver/clinic';
import { plural, sentence } from '@/lib';

export const hoursOf = (clinic: Clinic): string =>
  `${slotTime(clinic, 1)}–${slotTime(clinic, clinic.slots + 2)}`;

export function weekdaysOf(clinic: Clinic): string {
  const { weekdays } = calendarOf(clinic);
  if (WEEKDAYS.every((day) => weekdays.includes(day))) return 'Every day';
  if (weekdays.join() === WEEKDAYS.slice(0, 5).join()) return 'Weekdays';
  return weekdays.map((day) => sentence(weekdays.length === 1 ? `${day}s` : day.slice(0, 3))).join(', ');
}

export const patientsOf = (clinic: Clinic): string =>
  `${clinic.demand ? 'about ' : ''}${plural(Math.round(meanPatients(clinic)), 'patient')}`;

/** `Tuesdays, 13:00–17:30 · 4 disciplines · 16 patients a day` */
export const describeClinic = (clinic: Clinic): string =>
  [
    `${weekdaysOf(clinic)}, ${hoursOf(clinic)}`,
    plural(clinic.disciplines.length, 'discipline'),
    `${patientsOf(clinic)} a day`,
  ].join(' · ');
