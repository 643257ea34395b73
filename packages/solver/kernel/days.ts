// The scenarios of a walk, copied in by the caller a part at a time.
import { Floats } from './arrays';
import { disciplines } from './network';

export const DAYS = 2048;
export const days = memory.data(2 * MOST_DISCIPLINES * DAYS, 16);
export const probabilities = changetype<Floats>(memory.data(8 * DAYS, 16));

export function patientsOn(day: i32, s: i32): i32 {
  return load<i16>(days + ((day * disciplines + s) << 1));
}
