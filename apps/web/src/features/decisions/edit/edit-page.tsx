import type { Measures } from '@clinic-blueprint/solver/clinic';
import { Redo2, Undo2 } from 'lucide-react';
import { useEffect, useEffectEvent, useState } from 'react';
import { useBlueprint } from '@/features/blueprints/current-blueprint.tsx';
import { graphql } from '@/generated';
import { useData } from '@/lib';
import { useViewer } from '@/shell';
import { Button, Card, FailureNotice, MeasureStats, Notice, Select, Stack } from '@/ui';
import { LOST_TIME } from '../minutes.ts';
import { StudyStatus } from '../study.tsx';
import { AgendaEditor } from './agenda-editor.tsx';
import { Distance } from './distance.tsx';
import styles from './edit.module.css';
import { t } from './nl.ts';
import { type Spot, sameSpot } from './rearrange.ts';
import { SaveBar } from './save-bar.tsx';
import { useToggleNotes } from './toggle-notes.tsx';
import { useCompletion } from './use-completion.ts';
import { type Editing, useEdits } from './use-edits.ts';

const PREVIEW = graphql(`
  query AgendaPreview($id: ID!, $agenda: Agenda!) {
    blueprintPreview(blueprintId: $id, agenda: $agenda) {
      agenda
      ruleBreaches
      evaluation { ...QuickFigures }
    }
  }
`);

const MEASURES = [
  { value: 'cost', label: t('Weighted total') },
  ...LOST_TIME.map(({ key, label }) => ({ value: key, label })),
] as const;

export function EditPage() {
  const blueprint = useBlueprint();
  const { id, definition: clinic } = blueprint;
  const canPlan = useViewer().can('PLANNER', blueprint.clinic.department.id) && !blueprint.clinic.archivedAt;
  const edits = useEdits(blueprint);
  const { agenda, locks, isDirty } = edits;
  const query = useData(PREVIEW, { id, agenda }, { keepPrevious: true });
  const preview = query.data?.blueprintPreview;
  const shown = preview ?? blueprint;
  const [measure, setMeasure] = useState<keyof Measures>('cost');
  const { note, walkInWait, isEstimate } = useToggleNotes(blueprint, agenda, measure);
  const rest = useCompletion(blueprint, (solved) => edits.change({ agenda: solved }));
  const { undo, redo } = rest.busy ? { undo: undefined, redo: undefined } : edits;
  useUndoKeys({ undo, redo });

  function lock({ column, start }: Spot) {
    const place = { column, start };
    const others = locks.filter((each) => !sameSpot(each, place));
    edits.change({ locks: others.length < locks.length ? others : [...locks, place] });
  }

  const tools = (
    <>
      <Select
        label={t('Effect of a switch on')}
        hideLabel
        width={150}
        options={MEASURES}
        value={measure}
        onChange={setMeasure}
      />
      <Button icon={Undo2} aria-label={t('Undo')} isDisabled={!undo} onPress={undo} />
      <Button icon={Redo2} aria-label={t('Redo')} isDisabled={!redo} onPress={redo} />
      {canPlan && locks.length > 0 && (
        <Button isDisabled={rest.busy} onPress={() => edits.change({ locks: [] })}>
          {t('Unlock {count, plural, one {# place} other {# places}}', { count: locks.length })}
        </Button>
      )}
      {canPlan && (
        <Button isPending={rest.busy} onPress={() => rest.start(agenda, locks)}>
          {t('Solve the rest')}
        </Button>
      )}
    </>
  );

  return (
    <Stack>
      <MeasureStats
        clinic={clinic}
        evaluation={{
          ...shown.evaluation,
          walkInWait: isDirty ? walkInWait : blueprint.evaluation.walkInWait,
        }}
        blueprint={{ agenda: shown.agenda }}
        before={{
          name: t('version {version} as it is saved', { version: blueprint.version }),
          evaluation: blueprint.evaluation,
          blueprint,
        }}
      />
      <div className={styles.distance}>
        <Distance blueprint={blueprint} shown={shown} canPlan={canPlan} />
      </div>
      <Card
        title={t('Places')}
        description={
          isEstimate
            ? t('Each shows an estimate of the minutes a day that switching it adds.')
            : t('Each shows the minutes a day that switching it adds.')
        }
        actions={tools}
      >
        <Stack>
          <AgendaEditor
            clinic={clinic}
            agenda={agenda}
            before={isDirty ? { agenda: blueprint.agenda } : undefined}
            locks={locks}
            note={note}
            onChange={(changed) => rest.busy || edits.change({ agenda: changed })}
            onLock={canPlan ? (spot) => rest.busy || lock(spot) : undefined}
          />
          {rest.study && (
            <StudyStatus study={rest.study} label={t('Filling in the unlocked places')} canCancel />
          )}
          <FailureNotice failure={query.failure ?? rest.failure} />
          {preview && preview.ruleBreaches.length > 0 && (
            <Notice tone="warning" title={t('This breaks the clinic’s rules, so it cannot be submitted')}>
              {preview.ruleBreaches.join('. ')}.
            </Notice>
          )}
          {canPlan ? (
            <SaveBar blueprint={blueprint} edits={edits} />
          ) : (
            <Notice>{t('Try any change. Only a planner can save it.')}</Notice>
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
