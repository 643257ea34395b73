import { backToBack } from '../clinic/index.ts';
import type { Facts } from './facts.ts';
import { NP, type Person } from './staff.ts';
import { overlaps, type Span } from './times.ts';
import type { PlaceState } from './types.ts';

export interface Block extends Span {
  state: PlaceState;
}

/** Cuts unbooked regular time into places for walk-ins. Such a place may run on into a buffer. */
function recut(person: Person, blocks: Block[]): Block[] {
  let reached = -Infinity;
  return blocks.flatMap((block, i) => {
    if (block.state !== 'freed') return [block];
    const stretch = person.hours.find(({ until }) => until >= block.end)!;
    const next = blocks.slice(i).find(({ state }) => state !== 'freed');
    const limit = Math.min(stretch.until, next?.start ?? Infinity);
    const pieces: Block[] = [];
    for (let start = Math.max(block.start, reached); start < block.end; start = reached) {
      reached = start + person.minutes <= limit ? start + person.minutes : block.end;
      pieces.push({ start, end: reached, state: 'freed' });
    }
    return pieces;
  });
}

function clinicianBlocks(facts: Facts, person: Person): Block[] {
  const { places } = facts.columns.find(({ clinician }) => clinician.id === person.id)!;
  const booked = facts.booked.filter((booking) => booking.person === person);
  const unbooked = new Set(facts.unbooked.filter((seat) => seat.person === person).map(({ place }) => place));
  const blocks = places.map(({ start, end, kind }): Block => {
    if (booked.some((booking) => overlaps(booking, { start, end }))) return { start, end, state: 'regular' };
    return { start, end, state: kind === 'held' ? 'open' : unbooked.has(start) ? 'freed' : 'regular' };
  });
  for (const { start, end } of booked) {
    if (!blocks.some((block) => overlaps(block, { start, end })))
      blocks.push({ start, end, state: 'regular' });
  }
  blocks.sort((a, b) => a.start - b.start);
  return recut(person, blocks);
}

/** A person's places on the day, in order of time, before colleagues cover for one another. */
export function blocksOf(facts: Facts, person: Person): Block[] {
  const blocks =
    person.team === NP
      ? person.hours
          .flatMap((stretch) => backToBack(stretch, person.minutes))
          .map((start): Block => ({ start, end: start + person.minutes, state: 'open' }))
      : clinicianBlocks(facts, person);
  const away = facts.away.filter((absence) => absence.person === person);
  for (const block of blocks) {
    if (away.some((absence) => overlaps(absence, block))) {
      block.state = block.state === 'regular' ? 'uncovered' : 'absent';
    }
  }
  return blocks;
}
