import type { Clinic, Grid, Measures } from '@clinic-blueprint/solver/clinic';
import { useEffect, useState } from 'react';
import { graphql } from '@/generated';
import { formatChange, useData } from '@/lib';
import { cx, type Place } from '@/ui';
import styles from '../decisions.module.css';
import { weightedMinutes } from '../minutes.ts';
import { sameGrid } from './use-edits.ts';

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
  regular: Grid,
  measure: keyof Measures,
) {
  const [settled, setSettled] = useState(regular);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(regular), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [regular]);
  const { data } = useData(TOGGLE_COSTS, { id, regular: settled }, { background: true });
  const costs = data?.blueprintPreview?.toggleCosts;
  const toggles = sameGrid(settled, regular) ? costs?.toggles : undefined;

  function note(place: Place) {
    const toggle = toggles?.find(
      ({ discipline, slot, toHeld }) =>
        discipline === place.discipline && slot === place.slot + 1 && toHeld !== place.held,
    );
    if (!toggle) return '…';
    const slots = toggle.change[measure];
    const minutes = measure === 'cost' ? weightedMinutes(snapshot, slots) : slots * snapshot.slotMinutes;
    return <span className={cx(minutes <= -0.5 && styles.saving)}>{formatChange(minutes)}</span>;
  }
  return { note, sampled: costs?.sampled };
}
