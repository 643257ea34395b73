import { expect, test } from 'vitest';
import {
  clockMinutes,
  clockTime,
  columnsOf,
  expandClinic,
  parseClinic,
  sum,
} from '../../src/clinic/index.ts';
import { planDay } from '../../src/day-plan/index.ts';
import { realDayPrices } from '../../src/real-day/prices.ts';
import { randomIndex, seededRandom } from '../../src/scenarios/random.ts';

/** A seeded tiny clinic with named staff, unequal lengths, breaks and buffers, and three patients. */
function tinyDay(seed, more = {}) {
  const random = seededRandom(seed);
  const pick = (values) => values[randomIndex(random, values.length)];
  const names = ['A', 'B', 'C'];
  const clinic = parseClinic({
    name: 'Tiny',
    slotMinutes: 15,
    npMinutes: pick([15, 30]),
    npStaff: pick([[['13:00-14:30']], [['13:00-14:00'], ['13:15-13:45']]]).map((hours, i) => ({
      name: `NP ${i}`,
      hours,
    })),
    disciplines: names.map((name) => ({
      name,
      share: 1 / 3,
      walkInMinutes: pick([15, 30, 45]),
      regularMinutes: pick([15, 30]),
      staff: Array.from({ length: pick([1, 1, 2]) }, (_, i) => ({
        name: `${name}${i}`,
        hours: pick([['13:00-15:00'], ['13:30-15:30'], ['13:00-14:00', '14:30-15:15']]),
        staysLate: i === 0 && pick([true, true, false]),
      })),
    })),
    returnMinutes: pick([60, 240]),
    weights: pick([{}, { overtime: 3, waiting: 1, idle: 0.5 }, { overtime: 0.1, waiting: Math.E, idle: 1 }]),
    ...more,
  });
  const model = expandClinic(clinic);
  const agenda = {};
  for (const { clinicians, walkInMinutes, regularMinutes } of model.disciplines) {
    for (const { name, hours } of clinicians) {
      agenda[name] = [];
      for (const { from, until } of hours) {
        for (let start = from; start < until; ) {
          const [kind, minutes] = pick([
            ['held', walkInMinutes],
            ['held', walkInMinutes],
            ['regular', regularMinutes],
            [null, 15],
          ]);
          if (kind && start + minutes <= until) agenda[name].push({ start: clockTime(start), kind });
          start += minutes;
        }
      }
    }
  }
  const patients = [1, 2, 3].map((n) => ({
    reference: `P${n}`,
    disciplines: pick([
      [],
      ['A'],
      ['B'],
      ['A', 'B'],
      ['B', 'A'],
      ['C', 'A'],
      ...(n === 1 ? [['C', 'A', 'B'], names] : []),
    ]),
    order: pick(['any', 'listed']),
  }));
  return { clinic, model, agenda, patients, columns: columnsOf(clinic, { agenda }) };
}

/** The least total price over every itinerary of every patient. */
function tryEverything({ model, columns, patients }, prices) {
  const talks = model.npPlaces.map(({ np, start }) => ({
    staff: model.nps[np].id,
    start,
    end: start + model.npMinutes,
  }));
  const placesOf = model.disciplines.map(({ walkInMinutes }, s) =>
    columns
      .filter(({ discipline }) => discipline === s)
      .flatMap(({ clinician, places }) => {
        const late = Array.from(
          { length: clinician.staysLate ? 210 / walkInMinutes : 0 },
          (_, i) => model.closes + i * walkInMinutes,
        );
        const starts = [...places.filter(({ kind }) => kind === 'held').map(({ start }) => start), ...late];
        return starts.map((start) => ({ staff: clinician.id, start, end: start + walkInMinutes }));
      }),
  );
  function* onward(stops, left, order, price) {
    if (left.length === 0) yield { stops, price };
    for (const s of order === 'listed' ? left.slice(0, 1) : left) {
      const rest = left.filter((other) => other !== s);
      if (!model.disciplines[s].clinicians.some(({ staysLate }) => staysLate)) {
        yield* onward(stops, rest, order, price + prices.return(s));
      }
      for (const place of placesOf[s].filter(({ start }) => start >= stops.at(-1).end)) {
        yield* onward([...stops, place], rest, order, price + prices.step(stops.at(-1), place));
      }
    }
  }
  const options = patients.map(({ disciplines, order, npTime }) =>
    talks
      .filter(({ start }) => !npTime || start === clockMinutes(npTime))
      .flatMap((talk) => [
        ...onward(
          [talk],
          disciplines.map((name) => 'ABC'.indexOf(name)),
          order,
          prices.talk(talk),
        ),
      ])
      .sort((a, b) => a.price - b.price),
  );
  let best = Infinity;
  (function choose(i, taken, spent) {
    if (i === patients.length) best = spent;
    for (const { stops, price } of options[i] ?? []) {
      if (spent + price + sum(options.slice(i + 1).map(([first]) => first.price)) >= best) break;
      if (stops.every((stop) => !taken.includes(stop))) choose(i + 1, [...taken, ...stops], spent + price);
    }
  })(0, [], 0);
  return best;
}

/** The cost of a punctual day, as the price of each step and the idle time of a day without walk-ins. */
function plannedCost({ model: { weights, closes, returnMinutes, disciplines }, columns }) {
  const unbooked = columns.map(
    ({ clinician, places }) =>
      sum(clinician.hours.map(({ from, until }) => until - from)) -
      sum(places.map(({ start, end, kind }) => (kind === 'regular' ? end - start : 0))),
  );
  return {
    empty: weights.idle * sum(unbooked),
    talk: () => 0,
    step: (from, { start, end }) =>
      weights.waiting * (start - from.end) +
      (start >= closes ? weights.overtime + weights.idle : 0) * (end - start),
    return: (s) => weights.waiting * returnMinutes + weights.idle * disciplines[s].walkInMinutes,
    walkIns: (patients) =>
      weights.idle *
      sum(
        patients.flatMap((p) => p.disciplines).map((name) => disciplines['ABC'.indexOf(name)].walkInMinutes),
      ),
  };
}

const spotsOf = ({ talk, consultations }) =>
  [talk, ...consultations].map(({ staffId, place, end }) => ({
    staff: staffId,
    start: place,
    end: clockMinutes(end),
  }));

function expectSound({ patients }, { visits }) {
  const taken = visits.flatMap(spotsOf).map(({ staff, start }) => `${staff} ${start}`);
  expect(new Set(taken).size).toBe(taken.length);
  for (const [i, visit] of visits.entries()) {
    const seen = visit.consultations.map(({ discipline }) => discipline);
    const all = [...seen, ...visit.returns.map(({ discipline }) => discipline)];
    expect(all.sort()).toEqual(patients[i].disciplines.toSorted());
    if (patients[i].order === 'listed')
      expect(seen).toEqual(patients[i].disciplines.filter((d) => seen.includes(d)));
    expect(spotsOf(visit).every((spot, s, spots) => s === 0 || spot.start >= spots[s - 1].end)).toBe(true);
  }
}

test.each([
  ['after', 120],
  ['before', 40],
])('with NP times given %s the board, no set of itineraries costs less', async (when, days) => {
  let returns = 0;
  for (let seed = 0; seed < days; seed++) {
    const day = tinyDay(seed, { npTimes: `${when}-board` });
    const plan = await planDay(day.clinic, { agenda: day.agenda }, { patients: day.patients });
    if (when === 'before') {
      day.patients = day.patients.map((patient, i) => ({
        ...patient,
        npTime: clockTime(day.model.npPlaces[i].start),
      }));
    }
    const cost = plannedCost(day);
    const least = cost.empty - cost.walkIns(day.patients) + tryEverything(day, cost);
    expect(plan.totals.cost * 15, `seed ${seed}`).toBeCloseTo(least, 6);
    expect(plan.optimal).toBe(true);
    expectSound(day, plan);
    returns += plan.visits.flatMap((visit) => visit.returns).length;
  }
  expect(returns).toBeGreaterThan(5);
});

test('under variation, no set of itineraries has lower real-day prices', async () => {
  for (let seed = 0; seed < 15; seed++) {
    const day = tinyDay(seed, { variation: { cv: 0.45, noShow: 0.07 } });
    const plan = await planDay(day.clinic, { agenda: day.agenda }, { patients: day.patients });
    const prices = realDayPrices(day.model, day.columns);
    const paid = plan.visits.flatMap((visit) => [
      ...spotsOf(visit).map((spot, s, spots) =>
        s === 0 ? prices.talk(spot) : prices.step(spots[s - 1], spot),
      ),
      ...visit.returns.map(({ discipline }) => prices.return('ABC'.indexOf(discipline))),
    ]);
    expect(sum(paid), `seed ${seed}`).toBe(tryEverything(day, prices));
    expectSound(day, plan);
  }
});
