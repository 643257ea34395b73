import { type BlueprintAgenda, parseClinic } from '@clinic-blueprint/solver/clinic';

const clinician = (name: string, hours: string, staysLate = true) => ({ name, hours: [hours], staysLate });

/** Three to eleven patients a day, about seven on average. */
const DEMAND = [0.06, 0.1, 0.14, 0.16, 0.16, 0.14, 0.11, 0.08, 0.05];

/** An invented clinic of the usual kind: people with their own hours, unequal consultations, and real days. */
export const colorectalClinic = (timeZone: string, asOf: string) =>
  parseClinic({
    name: 'Colorectal clinic (illustrative)',
    slotMinutes: 15,
    npMinutes: 30,
    npStaff: [
      { name: 'NP A', hours: ['13:00-16:00'] },
      { name: 'NP B', hours: ['13:15-15:45'] },
    ],
    disciplines: [
      {
        name: 'Surgery',
        share: 0.25,
        walkInMinutes: 30,
        regularMinutes: 15,
        staff: [clinician('Surgeon A', '13:00-17:00'), clinician('Surgeon B', '13:00-15:30', false)],
      },
      {
        name: 'Medical oncology',
        share: 0.23,
        walkInMinutes: 45,
        regularMinutes: 15,
        staff: [clinician('Oncologist A', '13:00-17:00'), clinician('Oncologist B', '14:30-17:00', false)],
      },
      {
        name: 'Radiotherapy',
        share: 0.16,
        walkInMinutes: 45,
        regularMinutes: 30,
        staff: [clinician('Radiotherapist A', '13:00-17:00')],
      },
      {
        name: 'Gastroenterology',
        share: 0.16,
        walkInMinutes: 30,
        regularMinutes: 15,
        staff: [clinician('Gastroenterologist A', '13:00-17:00')],
      },
    ],
    pathways: [
      { name: 'Surgery and oncology', disciplines: ['Surgery', 'Medical oncology'], share: 0.1 },
      { name: 'No specialist', disciplines: [], share: 0.1 },
    ],
    demand: DEMAND.map((probability, i) => ({ patients: 3 + i, probability })),
    variation: {
      cv: 0.45,
      noShow: 0.07,
      source: 'Published studies: PMID 25248723 (lengths), doi 10.3389/frhs.2023.1288329 (no-shows)',
      asOf,
    },
    calendar: { weekdays: ['tuesday', 'thursday'], timeZone },
  });

const places = (regular: string, held: string): BlueprintAgenda[string] => [
  ...regular.split(' ').map((start) => ({ start, kind: 'regular' as const })),
  ...held.split(' ').map((start) => ({ start, kind: 'held' as const })),
];

/** The best agenda known for examples/real-clinics/lengths-varying.json, which has the same staff. */
export const COLORECTAL_PROPOSAL: BlueprintAgenda = {
  'Surgeon A': places('13:00 13:15 13:30 13:45 14:30 14:45 15:00 15:15 15:30 16:15 16:30', '14:00 15:45'),
  'Surgeon B': places('13:00 13:15 13:30 14:15 14:30 15:15', '13:45 14:45'),
  'Oncologist A': places('13:00 13:15 13:30 13:45 14:00 14:15 14:30 15:30 15:45 16:00 16:15', '14:45'),
  'Oncologist B': places('14:30 14:45 15:00 15:15', '15:30 16:15'),
  'Radiotherapist A': places('13:00 14:15 14:45 15:15 15:45', '13:30'),
  'Gastroenterologist A': places(
    '13:00 13:15 13:30 13:45 14:00 14:15 15:00 15:45 16:00 16:15 16:30',
    '14:30 15:15',
  ),
};
