import { InputError } from '../clinic/input-error.ts';
import type { GridModel } from './grid-model.ts';
import { say } from './messages.ts';

/** The memory and time of a day with several specialists grow with the square of its size. */
const MOST_SIZE = 2000;

/** The different lists of specialists that a patient can have still to see. */
function stageCount({ pathways }: GridModel): number {
  const stages = pathways.flatMap(({ disciplines, listed, share }) => {
    if (share === 0) return [];
    if (listed) return disciplines.map((_, i) => disciplines.slice(i).join('>'));
    return disciplines
      .toSorted()
      .reduce<number[][]>((subsets, s) => subsets.flatMap((subset) => [subset, [...subset, s]]), [[]])
      .slice(1)
      .map(String);
  });
  return new Set(stages).size;
}

/** About the rows of a day with several specialists, if a place may be held at every step. */
export const programSize = (model: GridModel): number =>
  (stageCount(model) + model.disciplines.length) * model.slots;

export function refuseOversized(model: GridModel): void {
  if (!model.several || programSize(model) <= MOST_SIZE) return;
  throw InputError.at(
    ['pathways'],
    say('tooIntricate', { size: programSize(model), most: MOST_SIZE, step: model.stepMinutes }),
  );
}
