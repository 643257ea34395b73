import type { Measures } from '@clinic-blueprint/solver/clinic';
import { Redo2, Undo2 } from 'lucide-react';
import { useEffect, useEffectEvent, useState } from 'react';
import { useBlueprint } from '@/features/blueprints/current-blueprint.tsx';
import { graphql } from '@/generated';
import { plural, useData } from '@/lib';
import { useViewer } from '@/shell';
import {
  AgendaGrid,
  Button,
  Card,
  FailureNotice,
  MeasureStats,
  Notice,
  type Place,
  Select,
  Stack,
  samePlace,
  togglePlace,
} from '@/ui';
import styles from '../decisions.module.css';
import { LOST_TIME } from '../minutes.ts';
import { StudyStatus } from '../study.tsx';
import { Distance } from './distance.tsx';
import { SaveBar } from './save-bar.tsx';
import { useToggleNotes } from './toggle-notes.tsx';
import { useCompletion } from './use-completion.ts';
import { type Editing, useEdits } from './use-edits.ts';

const PREVIEW = graphql(`
  query GridPreview($id: ID!, $regular: Grid!) {
    blueprintPreview(blueprintId: $id, regular: $regular) {
      regular
      ruleBreaches
      evaluation { expected { cost overtime waiting idle } }
    }
  }
`);

const MEASURES = [
  { value: 'cost', label: 'Weighted total' },
  ...LOST_TIME.map(({ key, label }) => ({ value: key, label })),
] as const;

export function EditPage() {
  const blueprint = useBlueprint();
  const { id, snapshot: clinic } = blueprint;
  const canPlan = useViewer().can('PLANNER', blueprint.clinic.department.id) && !blueprint.clinic.archivedAt;
  const edits = useEdits(blueprint);
  const { regular, locks, isDirty } = edits;
  const query = useData(PREVIEW, { id, regular }, { keepPrevious: true });
  const preview = query.data?.blueprintPreview;
  const shown = preview ?? blueprint;
  const measures = shown.evaluation.expected;
  const [measure, setMeasure] = useState<keyof Measures>('cost');
  const { note, sampled } = useToggleNotes(blueprint, regular, measure);
  const rest = useCompletion(blueprint, (solved) => edits.change({ regular: solved }));
  const { undo, redo } = rest.busy ? { undo: undefined, redo: undefined } : edits;
  useUndoKeys({ undo, redo });

  function lock(place: Place) {
    const others = locks.filter((each) => !samePlace(each, place));
    edits.change({ locks: others.length < locks.length ? others : [...locks, place] });
  }

  const tools = (
    <>
      <Select
        label="Cost of a toggle in"
        hideLabel
        width={150}
        options={MEASURES}
        value={measure}
        onChange={setMeasure}
      />
      <Button icon={Undo2} aria-label="Undo" isDisabled={!undo} onPress={undo} />
      <Button icon={Redo2} aria-label="Redo" isDisabled={!redo} onPress={redo} />
      {canPlan && locks.length > 0 && (
        <Button isDisabled={rest.busy} onPress={() => edits.change({ locks: [] })}>
          Unlock {plural(locks.length, 'place')}
        </Button>
      )}
      {canPlan && (
        <Button isPending={rest.busy} onPress={() => rest.start(locks)}>
          Solve the rest
        </Button>
      )}
    </>
  );

  return (
    <Stack>
      <MeasureStats
        clinic={clinic}
        measures={measures}
        regular={shown.regular}
        before={{ measures: blueprint.evaluation.expected, regular: blueprint.regular }}
      />
      <div className={styles.distance}>
        <Distance blueprint={blueprint} regular={shown.regular} measures={measures} canPlan={canPlan} />
      </div>
      <Card
        title="Places"
        description={`Each shows the ${sampled ? 'estimated ' : ''}minutes a day that toggling it adds.`}
        actions={tools}
      >
        <Stack>
          <AgendaGrid
            clinic={clinic}
            regular={regular}
            before={isDirty ? blueprint.regular : undefined}
            locks={locks}
            note={note}
            onToggle={(place) => rest.busy || edits.change({ regular: togglePlace(regular, place) })}
            onLock={canPlan ? (place) => rest.busy || lock(place) : undefined}
          />
          {rest.study && <StudyStatus study={rest.study} label="Filling in the unlocked places" canCancel />}
          <FailureNotice failure={query.failure ?? rest.failure} />
          {preview && preview.ruleBreaches.length > 0 && (
            <Notice tone="warning" title="This breaks the clinic’s rules, so it cannot be submitted">
              {preview.ruleBreaches.join('. ')}.
            </Notice>
          )}
          {canPlan ? (
            <SaveBar blueprint={blueprint} edits={edits} />
          ) : (
            <Notice>Try any change. Only a planner can save it.</Notice>
          )}
        </Stack>
      </Card>
    </Stack>
  );
}

function useUndoKeys({ undo, redo }: Pick<Editing, 'undo' | 'redo'>): void {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const typing = event.target instanceof Element && event.target.closest('input, textarea, [role=dialog]');
    if (typing || !(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== 'z') return;
    event.preventDefault();
    (event.shiftKey ? redo : undo)?.();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent) => onKey(event);
    document.addEventListener('keydown', listener);
    return () => document.removeEventListener('keydown', listener);
  }, []);
}
