import {
  type Column,
  type ExpandedClinic,
  isWithin,
  lengthOf,
  type PlaceKind,
  type TimedPlace,
  timedPlace,
} from '@clinic-blueprint/solver/clinic';
import { gapsIn, overlaps } from '@/ui/agenda/blocks.ts';

/** The hand editor's moves. Each gives a valid agenda, or `undefined` where the move cannot be made. */

/** A time in a column. */
export interface Spot {
  column: number;
  start: number;
}

export interface Board {
  clinic: ExpandedClinic;
  columns: Column[];
  /** Pinned and locked places, which no move may disturb. */
  kept: Spot[];
}

export interface Move {
  columns: Column[];
  /** Where the place now is. */
  to: Spot;
  /** Places that had to make way, and for which no other room was found. */
  lost: number;
}

export const sameSpot = (a: Spot, b: Spot): boolean => a.column === b.column && a.start === b.start;

const isKept = ({ kept }: Board, spot: Spot) => kept.some((other) => sameSpot(other, spot));

function freePlaceAt(board: Board, spot: Spot): TimedPlace | undefined {
  if (isKept(board, spot)) return undefined;
  return board.columns[spot.column]?.places.find(({ start }) => start === spot.start);
}

function withPlaces(board: Board, column: number, change: (places: TimedPlace[]) => TimedPlace[]): Board {
  const columns = board.columns.map((own, c) =>
    c === column ? { ...own, places: change(own.places).toSorted((a, b) => a.start - b.start) } : own,
  );
  return { ...board, columns };
}

const without = (board: Board, { column, start }: Spot) =>
  withPlaces(board, column, (places) => places.filter((place) => place.start !== start));

/** Puts a place down, and takes up whatever lay there. */
function put(board: Board, { column, start }: Spot, kind: PlaceKind) {
  const { clinic, columns } = board;
  const own = columns[column];
  const discipline = own && clinic.disciplines[own.discipline];
  if (!discipline) return undefined;
  const place = timedPlace(discipline, start, kind);
  const firstWalkIn = (clinic.npPlaces[0]?.start ?? clinic.opens) + clinic.npMinutes;
  const canHold = own.clinician.takesWalkIns && start >= firstWalkIn;
  if (!isWithin(own.clinician.hours, start, place.end) || (kind === 'held' && !canHold)) return undefined;
  const displaced = own.places.filter((other) => overlaps(other, place));
  if (displaced.some((other) => isKept(board, { column, start: other.start }))) return undefined;
  const rest = own.places.filter((other) => !displaced.includes(other));
  return { board: withPlaces(board, column, () => [...rest, place]), displaced };
}

/** Puts a place in the first free time that touches `room`, without taking anything up. */
function tuckIn(board: Board, column: number, room: TimedPlace, kind: PlaceKind): Board | undefined {
  const { clinician, places = [], discipline = 0 } = board.columns[column] ?? {};
  const lengths = board.clinic.disciplines[discipline];
  if (!clinician || !lengths) return undefined;
  const length = lengthOf(lengths, kind);
  const gap = clinician.hours
    .flatMap((stretch) => gapsIn(stretch, places))
    .find((free) => overlaps(free, room) && free.end - free.start >= length);
  if (!gap) return undefined;
  return put(board, { column, start: Math.min(Math.max(gap.start, room.start), gap.end - length) }, kind)
    ?.board;
}

/** The starts on the grid within `reach` minutes of a time, nearest first. */
function startsNear({ opens, slotMinutes }: ExpandedClinic, time: number, reach: number): number[] {
  const nearest = opens + Math.round((time - opens) / slotMinutes) * slotMinutes;
  const steps = Math.floor(reach / slotMinutes);
  return Array.from({ length: 2 * steps + 1 }, (_, i) => nearest + (i - steps) * slotMinutes).sort(
    (a, b) => Math.abs(a - time) - Math.abs(b - time),
  );
}

const leastLost = (moves: (Move | undefined)[]) =>
  moves.filter((move) => move !== undefined).sort((a, b) => a.lost - b.lost)[0];

/** Adds a place at a time in a buffer, or as near to it as it fits. */
export function addPlace(board: Board, at: Spot, kind: PlaceKind): Move | undefined {
  const lengths = board.clinic.disciplines[board.columns[at.column]?.discipline ?? 0];
  const reach = lengths ? lengthOf(lengths, kind) - 1 : 0;
  const starts = startsNear(board.clinic, at.start, reach).filter((start) => start <= at.start);
  return leastLost(
    starts.map((start) => {
      const to = { column: at.column, start };
      const added = put(board, to, kind);
      return added && { columns: added.board.columns, to, lost: added.displaced.length };
    }),
  );
}

export function makeBuffer(board: Board, at: Spot): Move | undefined {
  return freePlaceAt(board, at) && { columns: without(board, at).columns, to: at, lost: 0 };
}

/** Makes a regular place held, or fills a held place's time with regular places. */
export function switchKind(board: Board, at: Spot): Move | undefined {
  const place = freePlaceAt(board, at);
  if (!place) return undefined;
  const move = addPlace(without(board, at), at, place.kind === 'held' ? 'regular' : 'held');
  if (!move || place.kind === 'regular') return move;
  let filled = { ...board, columns: move.columns };
  for (let next: Board | undefined = filled; next; next = tuckIn(filled, at.column, place, 'regular'))
    filled = next;
  return { ...move, columns: filled.columns };
}

/** Moves a place to an exact spot. The places that lay there go to the room that it leaves. */
function swap(board: Board, from: Spot, to: Spot): Move | undefined {
  const place = freePlaceAt(board, from);
  const areColleagues = board.columns[from.column]?.discipline === board.columns[to.column]?.discipline;
  const moved = place && areColleagues && !sameSpot(from, to) && put(without(board, from), to, place.kind);
  if (!moved) return undefined;
  let [after, lost] = [moved.board, 0];
  const room = from.column === to.column && to.start < from.start ? { ...place, start: to.start } : place;
  for (const { kind } of moved.displaced) {
    const tucked = tuckIn(after, from.column, room, kind);
    if (tucked) after = tucked;
    else lost++;
  }
  return { columns: after.columns, to, lost };
}

/** Moves a place to a colleague or another time: there, or close by if fewer places are lost that way. */
export function movePlace(board: Board, from: Spot, near: Spot): Move | undefined {
  const place = freePlaceAt(board, from);
  if (!place) return undefined;
  const starts = startsNear(board.clinic, near.start, (place.end - place.start) / 2);
  if (sameSpot(from, { column: near.column, start: starts[0] ?? from.start })) return undefined;
  return leastLost(starts.map((start) => swap(board, from, { column: near.column, start })));
}

/** Moves a place to the next earlier or later time at which no place is lost. */
export function nudge(board: Board, from: Spot, direction: -1 | 1): Move | undefined {
  const { opens, closes, slotMinutes } = board.clinic;
  const step = direction * slotMinutes;
  for (let start = from.start + step; opens <= start && start < closes; start += step) {
    const move = swap(board, from, { column: from.column, start });
    if (move?.lost === 0) return move;
  }
  return undefined;
}
