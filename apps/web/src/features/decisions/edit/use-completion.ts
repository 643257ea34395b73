import {
  type BlueprintAgenda,
  type Clinic,
  clockMinutes,
  columnsOf,
  fromColumns,
  type Grid,
} from '@clinic-blueprint/solver/clinic';
import { useEffect, useEffectEvent, useState } from 'react';
import { isUnderWay } from '@/features/solves/solve-status.tsx';
import { graphql } from '@/generated';
import { useAction, useLive } from '@/lib';
import { STUDY_UPDATED } from '../study.tsx';
import type { Spot } from './rearrange.ts';

const START_COMPLETION = graphql(`
  mutation StartCompletion($blueprintId: ID!, $lockedRegular: Grid, $lockedHeld: Grid) {
    startCompletion(blueprintId: $blueprintId, lockedRegular: $lockedRegular, lockedHeld: $lockedHeld) {
      __typename
      ... on Study { id }
      ... on Error { message }
    }
  }
`);

/** Solves a version's clinic around locked places, and hands over the grid once it is there. */
export function useCompletion(
  blueprint: { id: string; snapshot: Clinic },
  onDone: (agenda: BlueprintAgenda) => void,
) {
  const action = useAction(START_COMPLETION, { refresh: false });
  const [id, setId] = useState('');
  const study = useLive(STUDY_UPDATED, { id }, { pause: !id }).data?.studyUpdated;
  const regular = study?.solves[0]?.result?.regular;
  const done = useEffectEvent(
    () =>
      regular && onDone(fromColumns(blueprint.snapshot, columnsOf(blueprint.snapshot, { regular })).agenda),
  );
  const isDone = regular !== undefined;
  useEffect(() => {
    if (isDone) done();
  }, [isDone]);

  async function start(agenda: BlueprintAgenda, locks: Spot[]) {
    const [lockedRegular, lockedHeld] = [false, true].map((held) =>
      countLocks(
        blueprint.snapshot,
        columnsOf(blueprint.snapshot, { agenda }).flatMap(({ discipline, places }, column) =>
          places
            .filter(
              ({ start, kind }) =>
                (kind === 'held') === held &&
                locks.some((lock) => lock.column === column && lock.start === start),
            )
            .map(({ start }) => ({ discipline, start })),
        ),
        held,
      ),
    );
    const started = await action.run({ blueprintId: blueprint.id, lockedRegular, lockedHeld });
    if (started) setId(started.id);
  }
  const busy = action.pending || (id !== '' && (!study || isUnderWay(study.status)));
  return { start, study, busy, failure: action.failure };
}

/** Places that the clinic's rules fix cannot be locked, so locks come on top of those. */
function countLocks(
  { disciplines, slots, start: opens, slotMinutes }: Clinic,
  locks: { discipline: number; start: number }[],
  held: boolean,
): Grid {
  const rows = disciplines.map(({ name, fixedHeld, fixedRegular }, s) => [
    name,
    Array.from({ length: slots + 1 }, (_, t) => {
      const locked = locks.filter(
        ({ discipline, start }) => discipline === s && start === clockMinutes(opens) + t * slotMinutes,
      );
      return locked.length + ((held ? fixedHeld : fixedRegular)?.[t] ?? 0);
    }),
  ]);
  return Object.fromEntries(rows);
}
