import { type BlueprintAgenda, type Clinic, clockTime, type Measures } from '@clinic-blueprint/solver/clinic';
import { useEffect, useState } from 'react';
import { graphql } from '@/generated';
import { formatChange, useData } from '@/lib';
import { type Block, cx, weightedMinutes } from '@/ui';
import styles from './edit.module.css';
import { sameAgenda } from './use-edits.ts';

const TOGGLE_COSTS = graphql(`
  query ToggleCosts($id: ID!, $agenda: Agenda!) {
    blueprintPreview(blueprintId: $id, agenda: $agenda) {
      evaluation { walkInWait { p90 sampled } }
      toggleCosts {
        sampled
        places { clinician start change { cost overtime waiting idle } }
      }
    }
  }
`);

/** Toggle costs take an evaluation for each place, so they wait until the clicking pauses, as does `walkInWait`. */
const PAUSE_MS = 200;

/** For each place, the minutes of one measure that toggling it would add. */
export function useToggleNotes(
  { id, definition }: { id: string; definition: Clinic },
  agenda: BlueprintAgenda,
  measure: keyof Measures,
) {
  const [settled, setSettled] = useState(agenda);
  const written = JSON.stringify(agenda);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(JSON.parse(written)), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [written]);
  const { data } = useData(TOGGLE_COSTS, { id, agenda: settled }, { background: true });
  const costs = data?.blueprintPreview?.toggleCosts;
  const toggles = sameAgenda(settled, agenda) ? costs?.places : undefined;

  function note(place: Block) {
    if (place.kind === 'buffer') return null;
    const toggle = toggles?.find(
      ({ clinician, start }) => clinician === place.clinician && start === clockTime(place.start),
    );
    if (!toggle) return toggles ? null : '…';
    const slots = toggle.change[measure];
    const minutes = measure === 'cost' ? weightedMinutes(definition, slots) : slots * definition.slotMinutes;
    return <span className={cx(minutes <= -0.5 && styles.saving)}>{formatChange(minutes)}</span>;
  }
  const walkInWait = toggles && data?.blueprintPreview?.evaluation.walkInWait;
  return { note, walkInWait, isEstimate: Boolean(costs?.sampled) };
}
