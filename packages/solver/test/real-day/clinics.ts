import { readFileSync } from 'node:fs';
import { parseClinic } from '../../src/clinic/index.ts';

const file = (name) =>
  JSON.parse(
    readFileSync(new URL(`../../../../examples/real-clinics/${name}.json`, import.meta.url), 'utf8'),
  );

export const VARIATION = { cv: 0.45, noShow: 0.07 };
export const realClinic = (name, changes = {}) => parseClinic({ ...file(name), ...changes });
export const known = (name) => file('best-known')[name];
export const bestAgenda = (name) => ({ agenda: known(name).agenda });

/** `13:00r 13:15h` as places. */
export const places = (text) =>
  text.split(' ').map((word) => ({ start: word.slice(0, 5), kind: word.endsWith('h') ? 'held' : 'regular' }));

/** One NP, two surgeons and a radiotherapist, for two hours. */
export const smallClinic = (changes = {}, surgery = {}) =>
  parseClinic({
    name: 'Small',
    slotMinutes: 15,
    npMinutes: 30,
    npStaff: [{ name: 'NP', hours: ['13:00-14:30'] }],
    disciplines: [
      {
        name: 'Surgery',
        share: 0.7,
        walkInMinutes: 30,
        staff: [
          { name: 'A', hours: ['13:00-15:00'], staysLate: true },
          { name: 'B', hours: ['13:00-15:00'] },
        ],
        ...surgery,
      },
      { name: 'Radiotherapy', share: 0.3, staff: [{ name: 'R', hours: ['14:00-15:00'], staysLate: true }] },
    ],
    ...changes,
  });

export const SMALL_AGENDA = {
  A: places('13:00r 13:15r 13:30h 14:00h 14:30r 14:45r'),
  B: places('13:00r 13:15r 13:30r 13:45r 14:00r 14:15r 14:30r 14:45r'),
  R: places('14:00r 14:15r 14:30h 14:45r'),
};
