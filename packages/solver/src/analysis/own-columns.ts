import type { Column, ExpandedClinic, ExpandedVariation } from '../clinic/index.ts';
import { plannedDays } from '../day/index.ts';
import { ABSENT } from '../real-day/afternoon.ts';
import { realDayPlanner, remembering } from '../real-day/planner.ts';
import { type Plan, type Planner, Player } from '../real-day/player.ts';
import { realDayPrices } from '../real-day/prices.ts';
import { sampler } from '../real-day/sample.ts';
import { seededRandom } from '../scenarios/index.ts';
import { type Chance, type DaySource, type SimulatedDay, WaitingRoom } from './simulated-day.ts';

/** The best plan if every consultation runs on time, which the scheduler of a clinic without `variation` gets. */
export function punctualPlanner(clinic: ExpandedClinic, columns: Column[]): Planner {
  const days = plannedDays(clinic, columns);
  function seatAt({ discipline, column, start }: { discipline: number; column: number; start: number }) {
    const before = columns[column]!.places.filter((place) => place.kind === 'held' && place.start < start);
    const late = Math.max(0, start - clinic.closes) / clinic.disciplines[discipline]!.walkInMinutes;
    return { column, nth: before.length + late };
  }
  return (list) => {
    const { visits } = days.plan(list);
    return {
      visits: visits.map(({ npPlace, stops }) => ({
        talk: npPlace,
        seats: stops.filter(({ column }) => column >= 0).map(seatAt),
      })),
      returns: visits.flatMap(({ stops }) =>
        stops.filter(({ column }) => column < 0).map(({ discipline }) => discipline),
      ),
    };
  };
}

/** The clinic's own lengths, or the booked ones. A given spread holds for every kind of consultation. */
function disturbed(
  { variation, npMinutes, disciplines }: ExpandedClinic,
  { durationCv, noShow }: Chance,
): ExpandedVariation {
  const spread = (own: ExpandedVariation['np'] | undefined, booked: number) => ({
    meanMinutes: own?.meanMinutes ?? booked,
    cv: durationCv ?? own?.cv ?? 0,
  });
  return {
    noShow,
    np: spread(variation?.np, npMinutes),
    walkIn: disciplines.map(({ walkInMinutes }, s) => spread(variation?.walkIn[s], walkInMinutes)),
    regular: disciplines.map(({ regularMinutes }, s) => spread(variation?.regular[s], regularMinutes)),
  };
}

/** Real days, on which each clinician sees the patients of their own column. */
export function ownColumnDays(clinic: ExpandedClinic, columns: Column[], chance: Chance): DaySource {
  const { slotMinutes } = clinic;
  const prices = realDayPrices(clinic, columns);
  const planner = prices ? realDayPlanner(clinic, columns, prices) : punctualPlanner(clinic, columns);
  const player = new Player(clinic, columns);
  const { afternoon } = player;
  const [variation, random] = [disturbed(clinic, chance), seededRandom(chance.seed)];

  function dayOf({ returns }: Plan): SimulatedDay {
    const disciplines = clinic.disciplines.map(() => ({
      overtime: 0,
      waiting: 0,
      idle: 0,
      regularWaiting: 0,
      returns: 0,
    }));
    let regularWaiting = 0;
    for (const [c, { discipline }] of columns.entries()) {
      for (const key of ['overtime', 'waiting', 'idle', 'regularWaiting'] as const) {
        disciplines[discipline]![key] += afternoon[key][c]! / slotMinutes;
      }
      regularWaiting += afternoon.regularWaiting[c]! / slotMinutes;
    }
    for (const s of returns) disciplines[s]!.returns++;
    const room = new WaitingRoom();
    for (let i = 0; i < afternoon.size; i++) {
      if (afternoon.began[i] !== ABSENT) room.wait(afternoon.ready[i]!, afternoon.began[i]!);
    }
    return {
      disciplines,
      regularWaiting,
      npWaiting: afternoon.npWaiting / slotMinutes,
      peakWaitingRoom: room.peak(),
    };
  }

  return (count, watch) => {
    player.play(sampler(clinic, variation, random)(count, 1), remembering(planner), (_, plan) =>
      watch(dayOf(plan)),
    );
  };
}
