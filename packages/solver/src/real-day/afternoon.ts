import type { Stretch } from '../clinic/index.ts';

/** The ready time of a walk-in whose previous consultation has not begun. */
const UNKNOWN = Infinity;
/** In `began`: still to be seen, and stayed away. */
const PENDING = -1;
export const ABSENT = -2;
export const NOBODY = -1;

/**
 * One clinic day in continuous time, in minutes after midnight. Lay out its consultations once, then `play`
 * it with one day's lengths after another. Neither allocates.
 *
 * A consultation's `draw` is where its lengths begin in `lengths`: on day `d` it lasts `lengths[draw + d]`,
 * and a negative length is a patient who stays away.
 */
export class Afternoon {
  lengths: Float32Array = new Float32Array(0);

  /** Of the last day, per consultation. */
  readonly ready: Float64Array;
  readonly began: Float64Array;
  /** Of the last day, per column. `waiting` is that of walk-ins. */
  readonly waiting: Float64Array;
  readonly regularWaiting: Float64Array;
  readonly overtime: Float64Array;
  readonly idle: Float64Array;
  npWaiting = 0;

  /** The NPs' talks are consultations 0 to `talks - 1`. Those of the columns follow, up to `size`. */
  talks = 0;
  size = 0;
  readonly isRegular: Uint8Array;
  /** The same patient's next consultation. */
  readonly next: Int32Array;
  /** For a talk, its NP. For the others, their column. */
  readonly owner: Int32Array;

  private readonly draw: Int32Array;
  private readonly booked: Float64Array;
  private readonly notBefore: Float64Array;

  private readonly columns: number;
  /** Column `c` has the consultations from `first[c]` up to `first[c + 1]`, and its breaks likewise. */
  private readonly first: Int32Array;
  private readonly firstBreak: Int32Array;
  private readonly breaks: Float64Array;
  private readonly hoursEnd: Float64Array;
  private readonly minutesOnDuty: Float64Array;
  /** While a day is played: the first patient who has not been seen, and when the clinician is free. */
  private readonly head: Int32Array;
  private readonly free: Float64Array;
  private unseen = 0;

  /** `hours` has one or more stretches for each column. One that is empty marks where overtime begins. */
  constructor(hours: Stretch[][], capacity: number) {
    this.columns = hours.length;
    this.ready = new Float64Array(capacity);
    this.began = new Float64Array(capacity);
    this.booked = new Float64Array(capacity);
    this.notBefore = new Float64Array(capacity);
    this.isRegular = new Uint8Array(capacity);
    this.next = new Int32Array(capacity);
    this.owner = new Int32Array(capacity);
    this.draw = new Int32Array(capacity);

    this.waiting = new Float64Array(hours.length);
    this.regularWaiting = new Float64Array(hours.length);
    this.overtime = new Float64Array(hours.length);
    this.idle = new Float64Array(hours.length);
    this.free = new Float64Array(hours.length);
    this.head = new Int32Array(hours.length);
    this.first = new Int32Array(hours.length + 1);
    this.hoursEnd = Float64Array.from(hours, (own) => own.at(-1)!.until);
    this.minutesOnDuty = Float64Array.from(hours, (own) =>
      own.reduce((total, { from, until }) => total + until - from, 0),
    );
    this.breaks = Float64Array.from(
      hours.flatMap((own) => own.slice(1).flatMap(({ from }, i) => [own[i]!.until, from])),
    );
    this.firstBreak = new Int32Array(hours.length + 1);
    for (const [c, own] of hours.entries())
      this.firstBreak[c + 1] = this.firstBreak[c]! + 2 * (own.length - 1);
  }

  clear(): void {
    this.talks = 0;
    this.size = 0;
  }

  /** Talks come first: NP by NP, each in order of time. */
  addTalk(np: number, start: number, draw: number): number {
    const talk = this.add(np, start, start, draw, false);
    this.talks = this.size;
    return talk;
  }

  /** Then the consultations of each column in turn, in planned order, with `endColumn` after each column. */
  add(column: number, start: number, notBefore: number, draw: number, isRegular: boolean): number {
    const i = this.size++;
    this.owner[i] = column;
    this.booked[i] = start;
    this.notBefore[i] = notBefore;
    this.draw[i] = draw;
    this.isRegular[i] = isRegular ? 1 : 0;
    this.next[i] = NOBODY;
    return i;
  }

  endColumn(column: number): void {
    this.first[0] = this.talks;
    this.first[column + 1] = this.size;
  }

  play(day: number): void {
    const { ready, began, booked, next, owner, lengths, draw, isRegular, talks, size, columns } = this;
    let absent = 0;
    for (let i = talks; i < size; i++) {
      ready[i] = isRegular[i] ? booked[i]! : UNKNOWN;
      began[i] = PENDING;
      if (lengths[draw[i]! + day]! >= 0) continue;
      began[i] = ABSENT;
      absent++;
    }
    this.unseen = size - talks - absent;

    let npWaiting = 0;
    for (let i = 0, free = 0; i < talks; i++) {
      const due = booked[i]!;
      const start = i > 0 && owner[i] === owner[i - 1] ? Math.max(due, free) : due;
      ready[i] = due;
      began[i] = start;
      npWaiting += start - due;
      free = start + lengths[draw[i]! + day]!;
      if (next[i] !== NOBODY) ready[next[i]!] = free;
    }
    this.npWaiting = npWaiting;

    for (let c = 0; c < columns; c++) {
      this.head[c] = this.first[c]!;
      this.free[c] = 0;
      this.waiting[c] = 0;
      this.regularWaiting[c] = 0;
      this.overtime[c] = 0;
      this.idle[c] = this.minutesOnDuty[c]!;
    }
    // A column runs on by itself until its choice hangs on a patient who has yet to begin elsewhere. When
    // all are held up so, the earliest choice is safe: nobody else can be ready before it.
    for (let safe = NOBODY; this.unseen > 0; ) {
      const unseenBefore = this.unseen;
      let earliest = Infinity;
      let candidate = NOBODY;
      for (let c = 0; c < columns; c++) {
        const start = this.consult(c, day, c === safe);
        if (start < earliest) {
          earliest = start;
          candidate = c;
        }
      }
      if (this.unseen < unseenBefore) safe = NOBODY;
      else if (candidate === NOBODY)
        throw new Error('A walk-in has a place, but no consultation leads to it');
      else safe = candidate;
    }
    for (let c = 0; c < columns; c++) this.overtime[c]! += Math.max(0, this.free[c]! - this.hoursEnd[c]!);
  }

  /**
   * Lets a clinician see patients for as long as it is certain who is next: the first in planned order who
   * is ready, passing over walk-ins but no regular patient. Returns the start at which that was not certain.
   */
  private consult(c: number, day: number, firstIsSafe: boolean): number {
    const { ready, began, notBefore, isRegular } = this;
    const last = this.first[c + 1]!;
    const hoursEnd = this.hoursEnd[c]!;
    let head = this.head[c]!;
    let free = this.free[c]!;
    let heldUpAt = Infinity;
    for (let safe = firstIsSafe; ; safe = false) {
      while (head < last && began[head] !== PENDING) head++;
      let chosen = NOBODY;
      let start = Infinity;
      let certain = true;
      for (let i = head; i < last; i++) {
        if (began[i] !== PENDING) continue;
        const from = Math.max(ready[i]!, notBefore[i]!, free);
        if (from === UNKNOWN) certain = safe;
        else if (from < start) {
          chosen = i;
          start = from;
        }
        if (from === free || isRegular[i]) break;
      }
      if (chosen === NOBODY) break;
      if (!certain) {
        heldUpAt = start;
        break;
      }

      free = start + this.lengths[this.draw[chosen]! + day]!;
      began[chosen] = start;
      this.unseen--;
      if (isRegular[chosen]) this.regularWaiting[c]! += start - ready[chosen]!;
      else this.waiting[c]! += start - ready[chosen]!;
      if (this.next[chosen] !== NOBODY) ready[this.next[chosen]!] = free;

      if (start < hoursEnd) this.idle[c]! -= Math.min(free, hoursEnd) - start;
      for (let b = this.firstBreak[c]!; b < this.firstBreak[c + 1]!; b += 2) {
        const inBreak = Math.max(0, Math.min(free, this.breaks[b + 1]!) - Math.max(start, this.breaks[b]!));
        this.overtime[c]! += inBreak;
        this.idle[c]! += inBreak;
      }
    }
    this.head[c] = head;
    this.free[c] = free;
    return heldUpAt;
  }
}
