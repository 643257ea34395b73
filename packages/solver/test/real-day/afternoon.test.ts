import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sum } from '../../src/clinic/index.ts';
import { Afternoon } from '../../src/real-day/afternoon.ts';
import { stratifiedLengths } from '../../src/real-day/sample.ts';
import { seededRandom } from '../../src/scenarios/index.ts';

/** One clinician with regular patients at these times. Patient `i` lasts `lengths[i * days + day]`. */
function regularsAt(times, until, lengths, days) {
  const afternoon = new Afternoon([[{ from: 0, until }]], times.length);
  afternoon.lengths = lengths;
  for (const [i, time] of times.entries()) afternoon.add(0, time, 0, i * days, true);
  afternoon.endColumn(0);
  return afternoon;
}

test("one clinician's waits follow Lindley's recursion", () => {
  const patient = fc.record({ gap: fc.nat(40), length: fc.integer({ min: 1, max: 60 }) });
  fc.assert(
    fc.property(fc.array(patient, { minLength: 1, maxLength: 20 }), (patients) => {
      const times = patients.map((_, i) => sum(patients.slice(0, i).map(({ gap }) => gap)));
      const waits = [0];
      for (const { gap, length } of patients.slice(0, -1))
        waits.push(Math.max(0, waits.at(-1) + length - gap));
      const afternoon = regularsAt(
        times,
        times.at(-1),
        Float32Array.from(patients, ({ length }) => length),
        1,
      );
      afternoon.play(0);
      expect(times.map((time, i) => afternoon.began[i] - time)).toEqual(waits);
      expect(afternoon.regularWaiting[0]).toBe(sum(waits));
      expect(afternoon.overtime[0]).toBe(waits.at(-1) + patients.at(-1).length);
    }),
    { seed: 1, numRuns: 200 },
  );
});

test("Mahes and Mandjes's ten patients with exponential lengths cost 4.693543", () => {
  const times = [0, 1.006, 2.5151, 4.1047, 5.7159, 7.3259, 8.9167, 10.4622, 11.9039, 13.0292];
  const [days, random] = [400_000, seededRandom(1)];
  const lengths = new Float32Array(10 * days).map(() => -Math.log(1 - random()));
  // Hours end at the last appointment, so idle time is that between patients.
  const afternoon = regularsAt(times, times.at(-1), lengths, days);
  let total = 0;
  for (let day = 0; day < days; day++) {
    afternoon.play(day);
    total += (afternoon.regularWaiting[0] + afternoon.idle[0]) / 2;
  }
  // The standard error is 0.004.
  expect(Math.abs(total / days - 4.693543)).toBeLessThan(0.012);
});

test('lengths are lognormal with the asked mean and spread, and the asked share stays away', () => {
  const drawn = [...stratifiedLengths({ meanMinutes: 20, cv: 0.45 }, 0.1, 20_000, seededRandom(1))];
  const lengths = drawn.filter((length) => length >= 0).sort((a, b) => a - b);
  expect(lengths.length).toBe(18_000);
  expect(sum(lengths) / 18_000).toBeCloseTo(20, 1);
  expect(Math.sqrt(sum(lengths.map((length) => (length / 20 - 1) ** 2)) / 18_000)).toBeCloseTo(0.45, 2);
  expect(lengths[9000]).toBeCloseTo(20 / Math.sqrt(1 + 0.45 ** 2), 1);
});

/**
 * Plays one day. A patient is a list of `[column, booked, length]`: a regular patient has one, and a walk-in
 * starts with a talk in column -1, by an NP of their own. Returns when each consultation began.
 */
function play(hours, patients) {
  const afternoon = new Afternoon(hours, 100);
  const stops = patients.flatMap((own) =>
    own.map(([column, booked, length]) => ({ own, column, booked, length })),
  );
  afternoon.lengths = Float32Array.from(stops, ({ length }) => length);
  for (const [i, stop] of stops.entries())
    if (stop.column < 0) stop.at = afternoon.addTalk(i, stop.booked, i);
  for (const [c, stretches] of hours.entries()) {
    for (const stop of stops.filter(({ column }) => column === c).sort((a, b) => a.booked - b.booked)) {
      const { from } = stretches.findLast((stretch) => stretch.from <= stop.booked);
      stop.at = afternoon.add(c, stop.booked, from, stops.indexOf(stop), stop.own.length === 1);
    }
    afternoon.endColumn(c);
  }
  for (const [i, stop] of stops.entries())
    if (stops[i + 1]?.own === stop.own) afternoon.next[stop.at] = stops[i + 1].at;
  afternoon.play(0);
  const began = patients.map((own) =>
    stops.filter((stop) => stop.own === own).map(({ at }) => afternoon.began[at]),
  );
  return { began, overtime: [...afternoon.overtime], idle: [...afternoon.idle] };
}

describe('a clinician who is free', () => {
  const morning = [[{ from: 0, until: 90 }]];
  const walkIn = (ready, booked, length = 30) => [
    [-1, 0, ready],
    [0, booked, length],
  ];

  test('passes over a walk-in who is not ready, and sees them next', () => {
    expect(play(morning, [walkIn(65, 30), [[0, 60, 20]]]).began).toEqual([[0, 80], [60]]);
  });

  test('never passes over a regular patient, unless they stay away', () => {
    expect(play(morning, [walkIn(10, 60), [[0, 30, 20]]]).began[0]).toEqual([0, 50]);
    expect(play(morning, [walkIn(10, 60), [[0, 30, -1]]]).began[0]).toEqual([0, 10]);
  });

  test('starts nobody before the stretch of their place, and works overtime in a break', () => {
    const hours = [
      [
        { from: 0, until: 30 },
        { from: 60, until: 90 },
      ],
    ];
    expect(play(hours, [[[0, 0, 40]], walkIn(10, 60, 35)])).toEqual({
      began: [[0], [0, 60]],
      overtime: [15],
      idle: [0],
    });
  });

  test('works overtime until a late walk-in has left', () => {
    expect(play(morning, [walkIn(100, 60)])).toMatchObject({ overtime: [40], idle: [90] });
  });
});

test('patients who cross between columns begin when they would minute by minute', () => {
  const length = fc.integer({ min: 1, max: 50 });
  const patient = fc.record({
    start: fc.nat(5),
    columns: fc.shuffledSubarray([0, 1, 2], { minLength: 1 }),
    isRegular: fc.boolean(),
    lengths: fc.array(length, { minLength: 4, maxLength: 4 }),
  });
  fc.assert(
    fc.property(fc.array(patient, { maxLength: 12 }), (given) => {
      const patients = given.map(({ start, columns, isRegular, lengths }, p) =>
        (isRegular ? [columns[0]] : [-1, ...columns]).map((column, i) => [
          column,
          20 * (start + i) + p,
          lengths[i],
        ]),
      );
      const began = patients.map((own) => (own.length > 1 ? [own[0][1]] : []));
      const free = [0, 0, 0];
      const queues = free.map((_, c) =>
        patients
          .flatMap((own, p) => own.flatMap(([column, booked], i) => (column === c ? { p, i, booked } : [])))
          .sort((a, b) => a.booked - b.booked),
      );
      for (let now = 0; queues.some(({ length }) => length > 0); now++) {
        const isReady = ({ p, i, booked }) =>
          (i === 0 ? booked : began[p][i - 1] + patients[p][i - 1][2]) <= now;
        for (const [c, queue] of queues.entries()) {
          const next = queue.find((stop) => stop.i === 0 || isReady(stop));
          if (free[c] > now || !next || !isReady(next)) continue;
          began[next.p][next.i] = now;
          free[c] = now + patients[next.p][next.i][2];
          queue.splice(queue.indexOf(next), 1);
        }
      }
      expect(
        play(
          free.map(() => [{ from: 0, until: 200 }]),
          patients,
        ).began,
      ).toEqual(began);
    }),
    { seed: 2, numRuns: 300 },
  );
});
