const MINUTE_MS = 60_000;

/** The topic of whatever changes by the passing of time alone. */
export const CLOCK_TOPIC = 'clock';

/** The time that clinics go by. Sessions, links and jobs keep to the system's own. */
export class Clock {
  readonly #onTick: () => void;
  #stoppedAt: Date | null = null;
  #timer: NodeJS.Timeout | undefined;

  /** `onTick` is called at the start of each minute, and when the clock is set. */
  constructor(onTick: () => void) {
    this.#onTick = onTick;
    this.#awaitMinute();
  }

  #awaitMinute(): void {
    const tick = () => {
      this.#awaitMinute();
      if (!this.#stoppedAt) this.#onTick();
    };
    this.#timer = setTimeout(tick, MINUTE_MS - (Date.now() % MINUTE_MS)).unref();
  }

  now(): Date {
    return new Date(this.#stoppedAt ?? Date.now());
  }

  /** For tests: stops the clock at an instant. Null lets it follow the system again. */
  set(instant: Date | string | null): void {
    this.#stoppedAt = instant === null ? null : new Date(instant);
    this.#onTick();
  }

  close(): void {
    clearTimeout(this.#timer);
  }
}
