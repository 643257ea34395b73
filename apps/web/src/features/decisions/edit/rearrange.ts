import type { Column, ExpandedClinic, PlaceKind, TimedPlace } from '@clinic-blueprint/solver/clinic';
import * as one from '@clinic-blueprint/solver/rearrange';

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

/** Changes one column, unless that disturbs a kept place. It also gives the places that the change took up. */
function change(board: Board, column: number, edit: (own: Column) => Column | undefined) {
  const own = board.columns[column];
  const edited = own && edit(own);
  if (!edited) return undefined;
  const displaced = own.places.filter((place) => !edited.places.includes(place));
  if (displaced.some(({ start }) => isKept(board, { column, start }))) return undefined;
  return { board: { ...board, columns: board.columns.with(column, edited) }, displaced };
}

/** Puts a place down, and takes up whatever lay there. */
const put = (board: Board, { column, start }: Spot, kind: PlaceKind) =>
  change(board, column, (own) => {
    const place = one.newPlace(board.clinic, own, start, kind);
    return one.canStand(board.clinic, own, place) ? one.put(own, place) : undefined;
  });

function without(board: Board, at: Spot): Board | undefined {
  const place = freePlaceAt(board, at);
  return place && change(board, at.column, (own) => one.without(own, place))?.board;
}

/** Puts a place in the first buffer that touches `room` and is long enough. */
function tuckIn(
  board: Board,
  column: number,
  room: one.Span,
  { start, end, kind }: TimedPlace,
): Board | undefined {
  const [own, length] = [board.columns[column], end - start];
  const gap =
    own && one.gapsOf(own).find((free) => one.overlaps(free, room) && free.end - free.start >= length);
  return (
    gap &&
    put(board, { column, start: Math.min(Math.max(gap.start, room.start), gap.end - length) }, kind)?.board
  );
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
  const own = board.columns[at.column];
  const reach = own ? one.newPlace(board.clinic, own, 0, kind).end - 1 : 0;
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
  const columns = without(board, at)?.columns;
  return columns && { columns, to: at, lost: 0 };
}

/** Switches a place as the solver does, so that the number shown on it is what the switch really adds. */
export function switchKind(board: Board, at: Spot): Move | undefined {
  const place = freePlaceAt(board, at);
  const switched = place && change(board, at.column, (own) => one.switchKind(board.clinic, own, place));
  return switched && { columns: switched.board.columns, to: at, lost: switched.displaced.length - 1 };
}

/** Moves a place to an exact spot. The places that lay there go to the room that it leaves. */
function swap(board: Board, from: Spot, to: Spot): Move | undefined {
  const place = freePlaceAt(board, from);
  const areColleagues = board.columns[from.column]?.discipline === board.columns[to.column]?.discipline;
  const lifted = without(board, from);
  const moved = place && lifted && areColleagues && !sameSpot(from, to) && put(lifted, to, place.kind);
  if (!moved) return undefined;
  let [after, lost] = [moved.board, 0];
  const room = from.column === to.column && to.start < from.start ? { ...place, start: to.start } : place;
  for (const displaced of moved.displaced) {
    const tucked = tuckIn(after, from.column, room, displaced);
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
