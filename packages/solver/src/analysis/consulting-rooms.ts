/** One discipline's afternoon in continuous time. Time is in slots, from the start of slot 1. */

export interface Roster {
  /** Per clinician slot. Clinician `i` works the slots whose count is above `i`. */
  clinicians: number[];
  regular: number[];
  overtimeClinicians: number;
}

/** A patient who is ready for a consultation at `ready`. */
export interface Arrival {
  ready: number;
  length: number;
}

export interface RoomsOutcome {
  /** When each patient's consultation began, in the order given. */
  regularStarts: number[];
  walkInStarts: number[];
  /** Work outside a clinician's hours; after the last slot, all the time that they stay. */
  overtime: number;
  /** Time within hours without a patient. */
  idle: number;
}

/**
 * Plays the afternoon. Both lists are in order of arrival, and consultations are never interrupted.
 *
 * Regular patients go first, and a clinician stays for those who were booked within their hours.
 * A walk-in who would start in the second half of a slot mostly takes up the next one, so needs a held
 * place in that slot. Without this rule a clinician who finished a second early would hand a regular
 * patient's place to a walk-in, and the slightest disturbance would undo the blueprint.
 */
export function playRooms(roster: Roster, regulars: Arrival[], walkIns: Arrival[]): RoomsOutcome {
  const { clinicians, regular, overtimeClinicians } = roster;
  const close = clinicians.length;
  const staff = (slot: number) => clinicians[slot] ?? overtimeClinicians;
  const rooms = Array.from({ length: Math.max(overtimeClinicians, ...clinicians) }, () => ({
    began: -1,
    free: 0,
  }));
  const outcome: RoomsOutcome = { regularStarts: [], walkInStarts: [], overtime: 0, idle: 0 };
  for (const present of clinicians) outcome.idle += present;

  function begin(among: number, patient: Arrival, now: number, starts: number[]): boolean {
    const i = rooms.findIndex(({ free }) => free <= now);
    if (i < 0 || i >= among) return false;
    const end = now + patient.length;
    rooms[i] = { began: now, free: end };
    starts.push(now);
    for (let slot = Math.floor(now); slot < Math.min(end, close); slot++) {
      const busy = Math.min(end, slot + 1) - Math.max(now, slot);
      if (i < staff(slot)) outcome.idle -= busy;
      else outcome.overtime += busy;
    }
    return true;
  }

  /** How many of the clinicians may take a walk-in now. */
  function openToWalkIns(now: number): number {
    const slot = Math.floor(now);
    if (now < slot + 0.5) return staff(slot);
    const next = slot + 1;
    const taken = rooms.filter(({ began, free }, i) => i < staff(next) && began >= slot + 0.5 && free > now);
    return taken.length < staff(next) - (regular[next] ?? 0) ? Math.min(staff(slot), staff(next)) : 0;
  }

  for (let now = 0; ; ) {
    const booked = regulars[outcome.regularStarts.length];
    const walkIn = walkIns[outcome.walkInStarts.length];
    if (!booked && !walkIn) break;
    if (booked && booked.ready <= now) {
      const among = Math.max(staff(Math.floor(now)), staff(booked.ready));
      if (begin(among, booked, now, outcome.regularStarts)) continue;
    } else if (walkIn && walkIn.ready <= now) {
      if (begin(openToWalkIns(now), walkIn, now, outcome.walkInStarts)) continue;
    }
    let next = Math.floor(now) + 1;
    if (walkIn && walkIn.ready > now) next = Math.min(next, walkIn.ready);
    for (const { free } of rooms) if (free > now) next = Math.min(next, free);
    now = next;
  }

  for (const { free } of rooms) outcome.overtime += Math.max(0, free - close);
  return outcome;
}
