import type { Clinic } from './types.ts';

const frozen = new WeakSet<Clinic>();

function freezeDeeply<Value>(value: Value): Value {
  if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(freezeDeeply);
  return value;
}

/** Makes a clinic read-only throughout. It can then be shared, and is expanded only once. */
export function freezeClinic(clinic: Clinic): Clinic {
  frozen.add(freezeDeeply(clinic));
  return clinic;
}

/** Keeps what `derive` gives for a frozen clinic, read-only too. Any other clinic may have changed since. */
export function onceIfFrozen<Result extends object>(derive: (clinic: Clinic) => Result) {
  const known = new WeakMap<Clinic, Result>();
  return (clinic: Clinic): Result => {
    if (!frozen.has(clinic)) return derive(clinic);
    const result = known.get(clinic) ?? freezeDeeply(derive(clinic));
    known.set(clinic, result);
    return result;
  };
}
