/** Clinic days with their probabilities, in an order in which neighbours differ by few patients. */
export interface ScenarioSet {
  size: number;
  disciplines: number;
  /** Scenario `i` has `patients[i * disciplines + s]` patients for discipline `s`. */
  patients: Int16Array;
  probabilities: Float64Array;
}

export function emptySet(size: number, disciplines: number): ScenarioSet {
  return {
    size,
    disciplines,
    patients: new Int16Array(size * disciplines),
    probabilities: new Float64Array(size),
  };
}

/** The patients per discipline in one scenario, as a view on the set. */
export function scenarioAt({ patients, disciplines }: ScenarioSet, index: number): Int16Array {
  return patients.subarray(index * disciplines, (index + 1) * disciplines);
}

/** The scenarios at these indexes, in that order, each with the probability that it had. */
export function selection(set: ScenarioSet, indexes: ArrayLike<number>): ScenarioSet {
  const { disciplines } = set;
  const selected = emptySet(indexes.length, disciplines);
  for (let i = 0; i < indexes.length; i++) {
    const from = indexes[i]!;
    selected.probabilities[i] = set.probabilities[from]!;
    for (let s = 0; s < disciplines; s++) {
      selected.patients[i * disciplines + s] = set.patients[from * disciplines + s]!;
    }
  }
  return selected;
}
