import { clockTime, sum } from '../../packages/solver/src/clinic/index.ts';
import { randomIndex, seededRandom } from '../../packages/solver/src/scenarios/random.ts';

/** Seeds take these kinds in turn. */
export const KINDS = [
  'counted',
  'named',
  'before the board',
  'several specialists',
  '5-minute grid',
] as const;

export const kindOf = (seed: number) => KINDS[seed % KINDS.length] ?? 'counted';

/** An illustrative clinic file of about the size that hospitals run. The same seed gives the same clinic. */
export function freshClinic(seed: number): object {
  const random = seededRandom(seed, 1000);
  const between = (least: number, most: number) => least + randomIndex(random, most - least + 1);
  const oneOf = <Value>(...values: Value[]) => values[randomIndex(random, values.length)] as Value;
  const kind = kindOf(seed);
  const several = kind === 'several specialists';
  const fine = kind === '5-minute grid';
  const names = ['A', 'B', 'C', 'D', 'E'].slice(0, several ? between(2, 3) : between(3, fine ? 4 : 5));
  const pathways = [
    ...(kind !== 'counted' && random() < 0.5 ? [[]] : []),
    ...(several ? [names.slice(0, 2), ...(names.length > 2 && random() < 0.5 ? [names] : [])] : []),
  ];
  const parts = [
    ...names.map(() => between(2, 6)),
    ...pathways.map((own) => (own.length > 0 ? between(3, 8) : 2)),
  ];
  const shares = parts.map((part) => part / sum(parts));
  const weights = { overtime: oneOf(1, 1, 2), waiting: oneOf(1, 1, 0.5), idle: 1 };
  const name = `Fresh clinic ${seed}, ${kind} (illustrative)`;

  if (kind === 'counted') {
    const nps = between(1, 3);
    const disciplines = names.map((own, s) => ({ name: own, clinicians: between(1, 3), share: shares[s] }));
    return {
      name,
      start: '13:00',
      slotMinutes: 30,
      slots: between(6, 8),
      nursePractitioners: nps,
      disciplines,
      weights,
    };
  }

  const opens = 9 * 60;
  const closes = opens + 30 * between(7, 9);
  const hours = (from: number, until: number) => `${clockTime(from)}-${clockTime(until)}`;
  const npMinutes = fine ? oneOf(20, 25, 30) : 30;
  const npSpans = Array.from({ length: several ? between(1, 2) : 2 }, (_, i) => {
    const from = opens + i * oneOf(0, 15, 30);
    return { from, places: Math.floor((closes - from - (several ? 90 : 60)) / npMinutes) };
  });
  function shift(first: boolean): string[] {
    const pause = opens + 30 * between(3, 5);
    const withBreak = [hours(opens, pause), hours(pause + 30, closes)];
    const whole = [hours(opens, closes)];
    return first
      ? oneOf(whole, whole, withBreak)
      : oneOf(whole, [hours(opens, pause)], [hours(pause - 30, closes)]);
  }
  const most = Math.min(several ? 8 : 12, sum(npSpans.map(({ places }) => places)));
  const counts = [most - 3, most - 2, most - 1, most].filter((patients) => patients > 0);
  return {
    name,
    slotMinutes: fine ? 5 : 15,
    npMinutes,
    npTimes: kind === 'before the board' ? 'before-board' : 'after-board',
    npStaff: npSpans.map(({ from, places }, i) => ({
      name: `NP ${i + 1}`,
      hours: [hours(from, from + places * npMinutes)],
    })),
    disciplines: names.map((own, s) => ({
      name: own,
      share: shares[s],
      walkInMinutes: fine ? oneOf(25, 30, 35, 40) : oneOf(30, 30, 45),
      regularMinutes: fine ? oneOf(10, 15, 20) : oneOf(15, 15, 30),
      staff: Array.from({ length: between(1, 2) }, (_, i) => ({
        name: `Clinician ${own}${i + 1}`,
        hours: shift(i === 0),
        staysLate: i === 0 && random() < 0.85,
      })),
    })),
    pathways: pathways.map((disciplines, p) => ({
      name: `Pathway ${p + 1}`,
      disciplines,
      order: oneOf('any', 'listed'),
      share: shares[names.length + p],
    })),
    demand: counts.map((patients) => ({ patients, probability: 1 / counts.length })),
    weights,
  };
}
