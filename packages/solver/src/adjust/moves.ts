import type { Column, ExpandedClinic, TimedPlace } from '../clinic/index.ts';
import { placesNotIn } from '../clinic/places-changed.ts';
import {
  canStand,
  gapsOf,
  movedBy,
  newPlace,
  overlaps,
  push,
  put,
  refill,
  type Span,
  without,
  withPlaces,
} from './rearrange.ts';

/** A step of a search: new places for one clinician, or for two colleagues. */
export interface Move {
  /** By index. The other columns stay. */
  columns: [number, Column][];
  /** What goes and what comes. The same step from another agenda has the same key. */
  key: string;
  /** Whether the day plans so far still hold, and are still about the best. */
  keepsPlans: boolean;
}

/** What a search may do. */
export interface Freedom {
  /** Per column, the times that must stay as they are. */
  kept: Span[][];
  /** Per discipline. */
  minRegular: number[];
  /** The disciplines whose places may change. */
  disciplines: number[];
  /** Also add, move and remove buffers. They pay only on real days. */
  buffers: boolean;
}

type Edit = [number, Column | undefined][];

/** How far a held place moves in one step, in minutes. */
const REACH = 60;
/** On a finer grid, places also shift by about this many minutes. */
const STRIDE = 15;

const heldOf = ({ places }: Column) => places.filter(({ kind }) => kind === 'held');

/** The ways to hold one more place: from or up to an edge of the present ones, or as soon as an NP is done. */
function heldOptions(clinic: ExpandedClinic, column: Column): TimedPlace[] {
  const { walkInMinutes } = clinic.disciplines[column.discipline]!;
  const starts = [...column.places, ...gapsOf(column)].flatMap(({ start, end }) => [
    start,
    end - walkInMinutes,
  ]);
  return [...new Set([...starts, ...clinic.npPlaces.map(({ start }) => start + clinic.npMinutes)])]
    .map((start) => newPlace(clinic, column, start, 'held'))
    .filter((place) => canStand(clinic, column, place));
}

function hold(clinic: ExpandedClinic, column: Column, place: TimedPlace): Column | undefined {
  const displaced = column.places.filter((other) => overlaps(other, place));
  return displaced.some(({ kind }) => kind === 'held')
    ? undefined
    : refill(clinic, put(column, place), displaced);
}

/** Holds one place more or fewer, or holds it at another time or with a colleague. */
function* heldEdits(clinic: ExpandedClinic, team: [number, Column][]): Iterable<Edit> {
  const options = team.map(([, column]) => heldOptions(clinic, column));
  for (const [i, [c, column]] of team.entries()) {
    for (const option of options[i]!) yield [[c, hold(clinic, column, option)]];
    for (const place of heldOf(column)) {
      const rest = without(column, place);
      const booked = refill(clinic, rest, [place]);
      yield [[c, booked]];
      for (const [j, [d, colleague]] of team.entries()) {
        for (const { start } of options[j]!) {
          if (Math.abs(start - place.start) > Math.max(REACH, place.end - place.start)) continue;
          const moved = hold(clinic, d === c ? rest : colleague, movedBy(place, start - place.start));
          yield d === c
            ? [[c, moved && refill(clinic, moved, [place])]]
            : [
                [c, booked],
                [d, moved],
              ];
        }
      }
    }
  }
}

/** Drops, shifts, swaps or squeezes in a place, whatever that does to the buffers. */
function* bufferEdits(clinic: ExpandedClinic, column: Column): Iterable<Column | undefined> {
  const { slotMinutes } = clinic;
  const shifts = new Set([slotMinutes, slotMinutes * Math.ceil(STRIDE / slotMinutes)]);
  const pushed = (from: Column, place: TimedPlace, direction: 1 | -1) =>
    canStand(clinic, column, place) ? push(clinic, from, place, direction) : undefined;
  for (const [i, place] of column.places.entries()) {
    const rest = without(column, place);
    const next = column.places[i + 1];
    const shorter = next ? without(rest, next) : rest;
    yield rest;
    for (const minutes of shifts) {
      yield pushed(rest, movedBy(place, minutes), 1);
      yield pushed(rest, movedBy(place, -minutes), -1);
      if (next && place.kind === 'regular') yield pushed(shorter, movedBy(next, -minutes), -1);
    }
    if (next && next.kind !== place.kind) {
      const swapped = [movedBy(next, place.start - next.start), movedBy(place, next.end - place.end)];
      if (swapped.every((own) => canStand(clinic, column, own)))
        yield withPlaces(column, [...shorter.places, ...swapped]);
    }
  }
  for (const { start, end } of gapsOf(column)) {
    const place = newPlace(clinic, column, start, 'regular');
    yield pushed(column, place, 1);
    yield pushed(column, movedBy(place, end - place.end), -1);
  }
}

/** Two colleagues exchange the rest of their day. */
function* exchanges(clinic: ExpandedClinic, team: [number, Column][]): Iterable<Edit> {
  const joined = (head: Column, tail: Column, time: number) => {
    const later = tail.places.filter(({ start }) => start >= time);
    if (!later.every((place) => canStand(clinic, head, place))) return undefined;
    return withPlaces(head, [...head.places.filter(({ end }) => end <= time), ...later]);
  };
  for (const [i, [c, one]] of team.entries()) {
    for (const [d, other] of team.slice(i + 1)) {
      const places = [...one.places, ...other.places];
      for (const time of new Set(places.map(({ start }) => start))) {
        if (places.some(({ start, end }) => start < time && time < end)) continue;
        yield [
          [c, joined(one, other, time)],
          [d, joined(other, one, time)],
        ];
      }
    }
  }
}

const regularIn = (columns: Column[]) =>
  columns.reduce((count, column) => count + column.places.length - heldOf(column).length, 0);

/** The held places stay where they were. */
function keepsPlans(before: Column, after: Column): boolean {
  const [was, now] = [heldOf(before), heldOf(after)];
  return was.length === now.length && was.every(({ start }, i) => now[i]!.start === start);
}

/** The moves within one discipline that keep the rules. */
export function movesOf(
  clinic: ExpandedClinic,
  columns: Column[],
  discipline: number,
  freedom: Freedom,
): Move[] {
  const team = [...columns.entries()].filter(([, column]) => column.discipline === discipline);
  const spare = regularIn(team.map(([, column]) => column)) - freedom.minRegular[discipline]!;
  const edits = [...heldEdits(clinic, team)];
  for (const [c, column] of team) {
    const own = freedom.buffers
      ? [...bufferEdits(clinic, column)]
      : gapsOf(column).map((gap) => refill(clinic, column, [gap]));
    edits.push(...own.map((after): Edit => [[c, after]]));
  }
  if (freedom.buffers) edits.push(...exchanges(clinic, team));

  const moves = new Map<string, Move>();
  const label = (places: TimedPlace[]) => places.map(({ start, kind }) => start + kind[0]!).join('');
  for (const edit of edits) {
    if (!edit.every((entry): entry is [number, Column] => entry[1] !== undefined)) continue;
    const lost = regularIn(edit.map(([c]) => columns[c]!)) - regularIn(edit.map(([, after]) => after));
    if (lost > Math.max(0, spare)) continue;
    const parts = edit.map(([c, { places }]) => ({
      c,
      gone: placesNotIn(columns[c]!.places, places),
      come: placesNotIn(places, columns[c]!.places),
    }));
    if (parts.every(({ gone, come }) => gone.length + come.length === 0)) continue;
    const touchesKept = parts.some(({ c, gone, come }) =>
      freedom.kept[c]!.some((kept) => [...gone, ...come].some((place) => overlaps(kept, place))),
    );
    if (touchesKept) continue;
    const key = parts.map(({ c, gone, come }) => `${c}-${label(gone)}+${label(come)}`).join(' ');
    moves.set(key, {
      columns: edit,
      key,
      keepsPlans: edit.every(([c, after]) => keepsPlans(columns[c]!, after)),
    });
  }
  return [...moves.values()];
}

export const afterMove = (columns: Column[], move: Move): Column[] =>
  move.columns.reduce((all, [c, column]) => all.with(c, column), columns);
