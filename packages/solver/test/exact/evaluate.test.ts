import { describe, expect, it } from 'vitest';
import { toHeld, toModel } from '../../src/clinic/index.ts';
import { evaluateHeld } from '../../src/day/index.ts';
import { averageBlueprint, evaluate, InputError, sum } from '../../src/index.ts';
import { everyScenario } from '../../src/scenarios/index.ts';
import { example } from '../methods/tiny-clinics.ts';
import { bestKnown, clinicWith } from './clinics.ts';

describe('evaluate', () => {
  it.each(Object.keys(bestKnown))('gives the known measures of %s', (name) => {
    const { expected, disciplines, ...method } = evaluate(example(name), bestKnown[name]);
    expect(method).toEqual({ scenarios: bestKnown[name].scenarios, sampled: false, standardError: 0 });
    for (const [measure, known] of Object.entries(bestKnown[name].expected)) {
      expect(expected[measure]).toBeCloseTo(known, 5);
      expect(sum(disciplines.map((own) => own[measure]))).toBeCloseTo(known, 5);
    }
  });

  it('charges each discipline with its own patients', () => {
    const clinic = clinicWith([0.75, 0.25], { slots: 1, weights: { overtime: 4, waiting: 2, idle: 1 } });
    expect(evaluate(clinic, { regular: { A: [1, 0], B: [1, 1] } }).disciplines).toEqual([
      { name: 'A', cost: 0.25, overtime: 0, waiting: 0, idle: 0.25 },
      { name: 'B', cost: 1.5, overtime: 0.25, waiting: 0.25, idle: 0 },
    ]);
  });

  it('lets more overtime clinicians shorten the waits in overtime', () => {
    const waiting = (overtimeClinicians) => {
      const disciplines = [{ name: 'A', clinicians: 1, share: 1, overtimeClinicians }];
      const clinic = clinicWith([1], { slots: 1, nursePractitioners: 5, disciplines });
      return evaluate(clinic, { regular: { A: [1, 1] } }).expected.waiting;
    };
    expect([1, 2, 5].map(waiting)).toEqual([5 + 4 + 3 + 2 + 1, 5 + 3 + 1, 5]);
  });

  it('samples where scenarios are too many, repeatably and with an honest standard error', () => {
    const clinic = clinicWith([0.3, 0.2, 0.2, 0.1, 0.1, 0.1], {
      slots: 10,
      nursePractitioners: 3,
      clinicians: 2,
    });
    const blueprint = averageBlueprint(clinic);
    const model = toModel(clinic);
    const exact = evaluateHeld(model, toHeld(clinic, blueprint), { ...everyScenario(model), sampled: false });
    const { expected, sampled, standardError } = evaluate(clinic, blueprint);
    expect(sampled).toBe(true);
    expect(standardError).toBeLessThan(0.005 * expected.cost);
    expect(Math.abs(expected.cost - exact.expected.cost)).toBeLessThan(3 * standardError);
    expect(evaluate(clinic, blueprint).expected).toEqual(expected);
  });

  it('refuses a blueprint that does not fit the clinic', () => {
    const misfit = () => evaluate(clinicWith([1]), { regular: { A: [1, 2, 0, 0, 0] } });
    expect(misfit).toThrow(InputError);
    expect(misfit).toThrow('regular.A[1]: books 2 at 08:15');
  });
});
