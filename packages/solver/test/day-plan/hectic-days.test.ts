import { expect, test } from 'vitest';
import { slotTime } from '../../src/clinic/index.ts';
import { planDay } from '../../src/day-plan/index.ts';
import { meetsWishes, smallDay } from './small-days.ts';

test('whatever happens in turn, everyone is accounted for once, in a place of their own', async () => {
  for (let seed = 0; seed < 120; seed++) {
    const { clinic, blueprint, patients, pick, upTo, wish } = smallDay(seed, 8);
    const day = { patients, absences: [], previous: [], currentSlot: 1 };
    const time = () => slotTime(clinic, 1 + upTo(clinic.slots + 1));
    const discipline = () => pick(clinic.disciplines).name;
    const events = [
      (step) => patients.push({ reference: `N${step}`, discipline: discipline(), urgent: upTo(1) === 1 }),
      () => Object.assign(pick(patients) ?? {}, wish()),
      () => Object.assign(pick(patients) ?? {}, wish()),
      () => day.absences.push({ discipline: discipline(), number: 1 + upTo(1), from: time() }),
      () => day.absences.push({ number: 1, until: slotTime(clinic, 2 + upTo(1)) }),
      () => day.currentSlot++,
      () => {
        const { reference, npSlot, np, clinicianSlot, clinician } = pick(day.previous) ?? {};
        const begun = pick([
          { npSlot, np },
          clinician ? { npSlot, np, clinicianSlot, clinician } : { npSlot, np },
        ]);
        Object.assign(patients.find((patient) => patient.reference === reference) ?? {}, { begun });
      },
    ];

    for (let step = 0; step < 8; step++) {
      pick(events)(step);
      const plan = await planDay(clinic, blueprint, day);
      const { visits, postponed, conflicts } = plan;
      const references = patients.map(({ reference }) => reference);
      expect([...visits.map(({ reference }) => reference), ...postponed].sort(), `seed ${seed}`).toEqual(
        references.sort(),
      );
      const places = visits.flatMap((v) =>
        [v.talk, ...v.consultations].map((s) => `${s.staffId} ${s.booked}`),
      );
      expect(new Set(places).size, `seed ${seed}`).toBe(places.length);
      for (const visit of visits) {
        const patient = patients.find(({ reference }) => reference === visit.reference);
        expect(visit).toMatchObject(patient.begun ?? {});
        expect(visit.consultations.length + visit.returns.length, `seed ${seed}`).toBe(1);
        expect(visit.consultations.every(({ start }) => start >= visit.talk.end)).toBe(true);
        // Only a patient whose talk has begun stays on the plan without their specialist.
        if (visit.returns.length > 0) expect(patient.begun || visit.npSlot < day.currentSlot).toBeTruthy();
        const excused =
          patient.begun ||
          visit.npSlot < day.currentSlot ||
          conflicts.some(({ unmet }) => unmet.reference === visit.reference);
        if (!excused) expect(meetsWishes(clinic, patient, visit), `seed ${seed}`).toBe(true);
      }
      if (step === 7) expect(await planDay(clinic, blueprint, day)).toEqual(plan);
      day.previous = visits;
    }
  }
});
