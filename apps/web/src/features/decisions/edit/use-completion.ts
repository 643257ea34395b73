import { type BlueprintAgenda, type Clinic, columnsOf, fromColumns } from '@clinic-blueprint/solver/clinic';
import { useEffect, useEffectEvent, useState } from 'react';
import { isUnderWay } from '@/features/solves/solve-status.tsx';
import { graphql } from '@/generated';
import { useAction, useLive } from '@/lib';
import { STUDY_UPDATED } from '../study.tsx';
import { type Spot, sameSpot } from './rearrange.ts';

const START_COMPLETION = graphql(`
  mutation StartCompletion($blueprintId: ID!, $locked: Agenda) {
    startCompletion(blueprintId: $blueprintId, locked: $locked) {
      __typename
      ... on Study { id }
      ... on Error { message }
    }
  }
`);

/** Solves a version's clinic around locked places, and hands over the agenda once it is there. */
export function useCompletion(
  blueprint: { id: string; definition: Clinic },
  onDone: (agenda: BlueprintAgenda) => void,
) {
  const action = useAction(START_COMPLETION);
  const [id, setId] = useState('');
  const study = useLive(STUDY_UPDATED, { id }, { pause: !id }).data?.studyUpdated;
  const solved = study?.solves[0]?.result?.agenda;
  const done = useEffectEvent(() => solved && onDone(solved));
  const isDone = solved !== undefined;
  useEffect(() => {
    if (isDone) done();
  }, [isDone]);

  async function start(agenda: BlueprintAgenda, locks: Spot[]) {
    const columns = columnsOf(blueprint.definition, { agenda }).map((own, column) => ({
      ...own,
      places: own.places.filter(({ start }) => locks.some((lock) => sameSpot(lock, { column, start }))),
    }));
    const locked = fromColumns(blueprint.definition, columns).agenda;
    const started = await action.run({ blueprintId: blueprint.id, locked });
    if (started) setId(started.id);
  }
  const busy = action.pending || (id !== '' && (!study || isUnderWay(study.status)));
  return { start, study, busy, failure: action.failure };
}
