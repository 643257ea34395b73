import { parseClinic, slotTime } from '../../src/clinic/index.ts';
import { randomIndex, seededRandom } from '../../src/scenarios/random.ts';

/** A seeded small clinic with a blueprint, and a list that fits its NP places. */
export function smallDay(seed, mostPatients) {
  const random = seededRandom(seed);
  const upTo = (max) => randomIndex(random, max + 1);
  const pick = (values) => values[randomIndex(random, values.length)];
  const slots = 2 + upTo(2);
  const names = ['A', 'B', 'C'].slice(0, 1 + upTo(2));
  const nps = Array.from({ length: slots }, (_, t) => (t === 0 ? 1 + upTo(1) : pick([0, 1, 1, 2, 2])));
  const clinic = parseClinic({
    name: 'Small',
    start: '13:00',
    slotMinutes: 30,
    slots,
    nursePractitioners: nps,
    disciplines: names.map((name) => ({
      name,
      clinicians: 2,
      overtimeClinicians: 1 + upTo(1),
      share: 1 / names.length,
    })),
    weights: pick([
      {},
      {},
      { overtime: 0.1, waiting: 0.3, idle: 0.2 },
      { overtime: 5, waiting: 1, idle: Math.PI },
      { overtime: 0.2, waiting: Math.E, idle: 0 },
      { overtime: 1, waiting: 0, idle: 0 },
      { overtime: 0, waiting: 1, idle: 0 },
    ]),
  });
  const regular = Object.fromEntries(
    names.map((name) => [name, Array.from({ length: slots + 1 }, (_, t) => (t ? pick([0, 1, 1, 2, 2]) : 2))]),
  );
  const places = nps.reduce((a, b) => a + b);
  const patients = Array.from({ length: Math.min(places - pick([0, 0, 1]), mostPatients) }, (_, i) => ({
    reference: `P${i + 1}`,
    discipline: pick(names),
  }));
  const wish = () =>
    pick([
      {},
      {},
      { notBefore: slotTime(clinic, 1 + upTo(slots - 1)) },
      { finishBy: slotTime(clinic, 3 + upTo(slots)) },
      { pinnedSlot: 1 + upTo(slots - 1) },
      { notBefore: slotTime(clinic, 2), finishBy: slotTime(clinic, slots + 2) },
    ]);
  return { clinic, blueprint: { regular }, patients, pick, upTo, wish };
}

/** Counts free places from the clinic file alone. Takes at most one absence, which lasts to the day's end. */
export function capacities(clinic, { regular }, { absences = [] }) {
  const away = (discipline, slot) =>
    absences.filter((a) => a.discipline === discipline && slotTime(clinic, slot) >= a.from).length;
  return {
    np: (slot) => Math.max(0, clinic.nursePractitioners[slot - 1] - away(undefined, slot)),
    clinician(name, slot) {
      const { clinicians, overtimeClinicians } = clinic.disciplines.find((d) => d.name === name);
      return slot > clinic.slots + 1
        ? Math.min(overtimeClinicians, clinicians - away(name, slot))
        : Math.max(0, clinicians - away(name, slot) - regular[name][slot - 1]);
    },
  };
}

export const meetsWishes = (clinic, { notBefore, finishBy, pinnedSlot }, { npSlot, clinicianSlot }) =>
  (!notBefore || slotTime(clinic, npSlot) >= notBefore) &&
  (!finishBy || slotTime(clinic, clinicianSlot + 1) <= finishBy) &&
  (!pinnedSlot || npSlot === pinnedSlot);

const waitOf = (visit) => visit.clinicianSlot - visit.npSlot - 1;

const costOf = ({ slots, weights: { waiting, overtime, idle } }, visits) =>
  visits.reduce(
    (cost, v) => cost + waiting * waitOf(v) + (v.clinicianSlot > slots + 1 ? overtime + idle : 0),
    0,
  );

/** Cost without its constant part, patients moved, longest wait and last slot: the goals, in order. */
export function goals(clinic, visits, moved = 0) {
  const lastSlot = Math.max(0, ...visits.map((visit) => visit.clinicianSlot));
  return [
    Math.round(costOf(clinic, visits) * 1e8) / 1e8,
    moved,
    Math.max(0, ...visits.map(waitOf)),
    lastSlot,
  ];
}

/** The best goals over every NP order and every order of the clinicians' queues; undefined if there is none. */
export function bruteForce(clinic, blueprint, day, countMoved = () => 0) {
  const capacity = capacities(clinic, blueprint, day);
  const visits = [];
  const used = (test) => visits.filter(test).length;
  let best: number[] | undefined;
  (function place(i) {
    // Costs only rise as patients are added.
    if (best && costOf(clinic, visits) > best[0] + 1e-6) return;
    const patient = day.patients[i];
    if (!patient) {
      const found = goals(clinic, visits, countMoved(visits));
      const differs = best ? found.findIndex((value, g) => value !== best[g]) : 0;
      if (!best || found[differs] < best[differs]) best = found;
      return;
    }
    const { reference, discipline, begun } = patient;
    const first = day.startSlot ?? 1;
    const lastSlot =
      Math.max(clinic.slots + 1, first) + day.patients.filter((p) => p.discipline === discipline).length;
    for (let npSlot = 1; npSlot <= clinic.slots; npSlot++) {
      const npFree = npSlot >= first && used((v) => v.npSlot === npSlot) < capacity.np(npSlot);
      if (begun ? npSlot !== begun.npSlot : !npFree) continue;
      for (let clinicianSlot = npSlot + 1; clinicianSlot <= lastSlot; clinicianSlot++) {
        const visit = { reference, discipline, npSlot, clinicianSlot };
        const taken = used((v) => v.discipline === discipline && v.clinicianSlot === clinicianSlot);
        const free = clinicianSlot >= first && taken < capacity.clinician(discipline, clinicianSlot);
        if (begun?.clinicianSlot ? clinicianSlot !== begun.clinicianSlot : !free) continue;
        if (!meetsWishes(clinic, patient, visit)) continue;
        visits.push(visit);
        place(i + 1);
        visits.pop();
      }
    }
  })(0);
  return best;
}
