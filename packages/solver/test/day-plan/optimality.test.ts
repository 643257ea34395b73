import { describe, expect, test } from 'vitest';
import { slotTime, sum, toHeld } from '../../src/clinic/index.ts';
import { planDay } from '../../src/day-plan/index.ts';
import { bruteForce, capacities, goals, meetsWishes, smallDay } from './small-days.ts';

const seeds = (count) => Array.from({ length: count }, (_, seed) => seed);

function expectNoDoubleBooking({ visits, agendas }) {
  const places = visits.flatMap((v) => [
    `${v.npSlot}/${v.np}`,
    `${v.discipline}/${v.clinicianSlot}/${v.clinician}`,
  ]);
  expect(new Set(places).size).toBe(places.length);
  const stateOf = (discipline, number, slot) => {
    const agenda = agendas.find((a) => a.discipline === discipline && a.number === number);
    return agenda.places[slot - 1] ?? (agenda.overtime ? 'open' : 'off');
  };
  for (const visit of visits) {
    expect(stateOf(null, visit.np, visit.npSlot)).toBe('open');
    expect(stateOf(visit.discipline, visit.clinician, visit.clinicianSlot)).toBe('open');
  }
}

/** The model's queue recursion, for the NP slots that each discipline's patients get. */
function modelTotals(clinic, blueprint, visits) {
  const held = toHeld(clinic, blueprint);
  let [waiting, overtime] = [0, 0];
  for (const [s, { name, overtimeClinicians }] of clinic.disciplines.entries()) {
    let queue = 0;
    for (const [t, places] of held[s].entries()) {
      const sent = visits.filter((v) => v.discipline === name && v.npSlot === t + 1).length;
      queue = Math.max(0, queue + sent - places);
      waiting += queue;
    }
    overtime += queue;
    for (let left = queue - overtimeClinicians; left > 0; left -= overtimeClinicians) waiting += left;
  }
  const idle = sum(held.flat()) - visits.length + overtime;
  const { weights } = clinic;
  return {
    overtime,
    waiting,
    idle,
    cost: weights.overtime * overtime + weights.waiting * waiting + weights.idle * idle,
  };
}

describe('against trying every order', () => {
  test('a plain day has the least cost, then the shortest longest wait, then the earliest finish', async () => {
    for (const seed of seeds(300)) {
      const { clinic, blueprint, patients } = smallDay(seed, 5);
      const plan = await planDay(clinic, blueprint, { patients });
      expect(goals(clinic, plan.visits), `seed ${seed}`).toEqual(bruteForce(clinic, blueprint, { patients }));
      expect(plan.totals, `seed ${seed}`).toEqual(modelTotals(clinic, blueprint, plan.visits));
      expectNoDoubleBooking(plan);

      const npSlots = clinic.nursePractitioners.flatMap((count, t) => Array(count).fill(t + 1));
      const inOrder = patients.map((patient, i) => ({ ...patient, npSlot: npSlots[i] }));
      expect(plan.listOrder, `seed ${seed}`).toEqual(modelTotals(clinic, blueprint, inOrder));
    }
  });

  test('so has a day with wishes, and each conflict is real and has no wish to spare', async () => {
    let conflicts = 0;
    for (const seed of seeds(300)) {
      const { clinic, blueprint, wish, ...small } = smallDay(seed, 5);
      const patients = small.patients.map((patient) => ({ ...patient, ...wish() }));
      const keeping = (keep) => ({
        patients: patients.map(({ reference, discipline, ...wishes }) => ({
          reference,
          discipline,
          ...Object.fromEntries(Object.entries(wishes).filter(([kind]) => keep(reference, kind))),
        })),
      });
      const among = (wishes) => (reference, kind) =>
        wishes.some((w) => w.reference === reference && w.kind === kind);
      const possible = (wishes) => bruteForce(clinic, blueprint, keeping(among(wishes))) !== undefined;

      const plan = await planDay(clinic, blueprint, { patients });
      const unmet = among(plan.conflicts.map((conflict) => conflict.unmet));
      const granted = keeping((reference, kind) => !unmet(reference, kind));
      for (const { unmet, nearest } of plan.conflicts) {
        granted.patients.find(({ reference }) => reference === unmet.reference)[unmet.kind] = nearest;
      }
      expect(goals(clinic, plan.visits), `seed ${seed}`).toEqual(bruteForce(clinic, blueprint, granted));
      expect(granted.patients.every((patient, i) => meetsWishes(clinic, patient, plan.visits[i]))).toBe(true);
      expectNoDoubleBooking(plan);

      for (const conflict of plan.conflicts) {
        const named = [conflict.unmet, ...conflict.against];
        expect(possible(named), `seed ${seed}`).toBe(false);
        if (seed < 60) expect(named.every((_, i) => possible(named.toSpliced(i, 1)))).toBe(true);
        conflicts++;
      }
    }
    expect(conflicts).toBeGreaterThan(30);
  });

  test('a replan keeps what has begun and, at the least cost, moves the fewest', async () => {
    let moves = 0;
    for (const seed of seeds(300)) {
      const { clinic, blueprint, patients, pick, upTo } = smallDay(seed, 5);
      const { visits: previous } = await planDay(clinic, blueprint, { patients });
      const startSlot = 1 + upTo(1);
      const { name } = pick(clinic.disciplines);
      const day = {
        startSlot,
        previous,
        absences: [{ discipline: name, number: 2, from: slotTime(clinic, startSlot + 1 + upTo(1)) }],
        patients: previous.map(({ reference, discipline, npSlot, np }) => ({
          reference,
          discipline,
          begun: npSlot < startSlot ? { npSlot, np } : undefined,
        })),
      };
      const plan = await planDay(clinic, blueprint, day);
      if (plan.postponed.length > 0) {
        expect(bruteForce(clinic, blueprint, day), `seed ${seed}`).toBeUndefined();
        continue;
      }

      // A patient has stayed if both times are the same and the clinician still has that place open.
      const stillOpen = ({ discipline, clinician, clinicianSlot }) => {
        const agenda = plan.agendas.find((a) => a.discipline === discipline && a.number === clinician);
        return clinicianSlot > clinic.slots + 1
          ? agenda.overtime
          : agenda.places[clinicianSlot - 1] === 'open';
      };
      const countMoved = (visits) =>
        previous.filter(
          (old, i) =>
            old.npSlot !== visits[i].npSlot ||
            old.clinicianSlot !== visits[i].clinicianSlot ||
            !stillOpen(old),
        ).length;
      expect(goals(clinic, plan.visits, plan.moves.length), `seed ${seed}`).toEqual(
        bruteForce(clinic, blueprint, day, countMoved),
      );
      for (const [i, { begun }] of day.patients.entries()) expect(plan.visits[i]).toMatchObject(begun ?? {});
      expectNoDoubleBooking(plan);
      moves += plan.moves.length;
    }
    expect(moves).toBeGreaterThan(100);
  });

  test('when a whole discipline leaves, exactly those are postponed who do not fit with the ones before', async () => {
    let postponed = 0;
    for (const seed of seeds(150)) {
      const { clinic, blueprint, patients, upTo } = smallDay(seed, 4);
      const from = slotTime(clinic, 2 + upTo(clinic.slots));
      const absences = [1, 2].map((number) => ({ discipline: 'A', number, from }));
      expect(capacities(clinic, blueprint, { absences }).clinician('A', clinic.slots + 2)).toBe(0);
      const admitted = [];
      for (const patient of patients) {
        if (bruteForce(clinic, blueprint, { absences, patients: [...admitted, patient] }))
          admitted.push(patient);
      }
      const plan = await planDay(clinic, blueprint, { patients, absences });
      expect(plan.visits, `seed ${seed}`).toMatchObject(admitted);
      postponed += plan.postponed.length;
    }
    expect(postponed).toBeGreaterThan(50);
  });
});
