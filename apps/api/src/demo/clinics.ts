import { type Clinic, parseClinic, WEEKDAYS } from '@clinic-blueprint/solver/clinic';
import { colorectalClinic } from './colorectal.ts';

/** The HPB figures are those of Leeftink, Vliegen and Hans (doi 10.1007/s10729-017-9422-6). */
const HPB_DISCIPLINES = ['Surgery', 'Medical oncology', 'Radiotherapy', 'Gastroenterology'];
const CURRENT_SHARES = [0.3208, 0.3113, 0.1849, 0.183];
const GROWTH_SHARES = [0.3259, 0.3027, 0.1794, 0.192];

/** 318 patients a year, as a Poisson number per week. */
const WEEKLY_DEMAND = [
  0.0022, 0.0135, 0.0413, 0.0842, 0.1287, 0.1574, 0.1604, 0.1402, 0.1071, 0.0728, 0.0445, 0.0248, 0.0126,
  0.0059, 0.0026, 0.0011, 0.0007,
].map((probability, patients) => ({ patients, probability }));

const timeZone = 'Europe/Amsterdam';

function hpbClinic(name: string, staff: number, shares: number[], more: object = {}): Clinic {
  return parseClinic({
    name: `HPB clinic, ${name}`,
    start: '13:00',
    slotMinutes: 30,
    slots: 8,
    nursePractitioners: staff,
    disciplines: HPB_DISCIPLINES.map((discipline, s) => ({
      name: discipline,
      clinicians: staff,
      share: shares[s],
    })),
    calendar: { weekdays: ['tuesday'], timeZone },
    ...more,
  });
}

export const demoClinics = () => ({
  colorectal: colorectalClinic(timeZone, new Date().toISOString().slice(0, 10)),
  // Open every day, so that there is always a clinic day to try.
  current: hpbClinic('current size', 2, CURRENT_SHARES, { calendar: { weekdays: WEEKDAYS, timeZone } }),
  growth: hpbClinic('growth scenario', 4, GROWTH_SHARES),
  weekly: hpbClinic('about six patients a week', 2, CURRENT_SHARES, { demand: WEEKLY_DEMAND }),
  lung: parseClinic({
    name: 'Lung clinic (illustrative)',
    start: '09:00',
    slotMinutes: 30,
    slots: 7,
    nursePractitioners: [2, 2, 2, 0, 2, 2, 1],
    disciplines: [
      { name: 'Pulmonology', clinicians: 2 },
      { name: 'Thoracic surgery', clinicians: 1 },
      { name: 'Radiotherapy', clinicians: [0, 0, 1, 1, 1, 1, 1, 1] },
    ],
    tumourTypes: [
      {
        name: 'Non-small cell',
        share: 0.8,
        referrals: { Pulmonology: 0.5, 'Thoracic surgery': 0.3, Radiotherapy: 0.2 },
      },
      { name: 'Small cell', share: 0.2, referrals: { Pulmonology: 0.7, Radiotherapy: 0.3 } },
    ],
    calendar: { weekdays: ['thursday'], timeZone },
  }),
});

export const DEMO_PROFILES = [
  { name: 'Short waits (illustrative)', overtime: 1, waiting: 4, idle: 1 },
  { name: 'Finish on time (illustrative)', overtime: 4, waiting: 1, idle: 1 },
  { name: 'Full agendas (illustrative)', overtime: 1, waiting: 1, idle: 4 },
];
