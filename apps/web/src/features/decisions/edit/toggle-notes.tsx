import {
  type BlueprintAgenda,
  type Clinic,
  clockMinutes,
  columnsOf,
  fromColumns,
  type Measures,
} from '@clinic-blueprint/solver/clinic';
import { useEffect, useState } from 'react';
import { graphql } from '@/generated';
import { formatChange, useData } from '@/lib';
import { type Block, cx, weightedMinutes } from '@/ui';
import styles from './edit.module.css';
import { sameAgenda } from './use-edits.ts';

const TOGGLE_COSTS = graphql(`
  query ToggleCosts($id: ID!, $regular: Grid!) {
    blueprintPreview(blueprintId: $id, regular: $regular) {
      toggleCosts {
        sampled
        toggles { discipline slot toHeld change { cost overtime waiting idle } }
      }
    }
  }
`);

/** Toggle costs take an evaluation for each place, so they wait until the clicking pauses. */
const PAUSE_MS = 200;

/** For each place, the minutes of one measure that toggling it would add. */
export function useToggleNotes(
  { id, snapshot }: { id: string; snapshot: Clinic },
  agenda: BlueprintAgenda,
  measure: keyof Measures,
) {
  const [settled, setSettled] = useState(agenda);
  const written = JSON.stringify(agenda);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(JSON.parse(written)), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [written]);
  const { data } = useData(
    TOGGLE_COSTS,
    { id, regular: fromColumns(snapshot, columnsOf(snapshot, { agenda: settled })).regular },
    { background: true },
  );
  const costs = data?.blueprintPreview?.toggleCosts;
  const toggles = sameAgenda(settled, agenda) ? costs?.toggles : undefined;

  const columns = columnsOf(snapshot, { agenda });

  function note(place: Block) {
    if (place.kind === 'buffer') return null;
    const toggle = toggles?.find(
      ({ discipline, slot, toHeld }) =>
        discipline === snapshot.disciplines[columns[place.column]?.discipline ?? 0]?.name &&
        slot === (place.start - clockMinutes(snapshot.start)) / snapshot.slotMinutes + 1 &&
        toHeld !== (place.kind === 'held'),
    );
    if (!toggle) return toggles ? null : '…';
    const slots = toggle.change[measure];
    const minutes = measure === 'cost' ? weightedMinutes(snapshot, slots) : slots * snapshot.slotMinutes;
    return <span className={cx(minutes <= -0.5 && styles.saving)}>{formatChange(minutes)}</span>;
  }
  return { note, sampled: costs?.sampled };
}
