import { type Clinic, describeAllChanges } from '@clinic-blueprint/solver/clinic';
import { inWords } from '@clinic-blueprint/solver/messages';
import { useMemo, useRef, useState } from 'react';
import { graphql } from '@/generated';
import { type Failure, language, useAction, useData } from '@/lib';
import { Button, FormDialog, Notice, toast } from '@/ui';
import { useClinic } from './current-clinic.tsx';
import { ClinicFields } from './editor/clinic-fields.tsx';
import { ClinicForm } from './editor/clinic-form.tsx';
import { type ClinicDraft, toDraft } from './editor/draft.ts';
import styles from './editor/editor.module.css';
import { useUnsaved } from './editor/use-unsaved.ts';
import { describeImpact, type Impact, impactOf } from './impact.ts';
import { t } from './nl.ts';

const SAVE_CLINIC = graphql(`
  mutation SaveClinic($id: ID!, $revision: Int!, $definition: ClinicFile!) {
    saveClinic(id: $id, revision: $revision, definition: $definition) {
      __typename
      ... on Clinic { revision definition }
      ... on Error { message }
    }
  }
`);

const MEASURED = graphql(`
  query MeasuredLengths($id: ID!) {
    clinic(id: $id) {
      measuredVariation { cv count }
      measuredLengths { discipline count meanMinutes cv }
    }
  }
`);

const CHANGES_SHOWN = 6;

function SavedElsewhere({ changes, onOverwrite }: { changes: string[]; onOverwrite: () => void }) {
  const more = changes.length - CHANGES_SHOWN;
  return (
    <Notice
      tone="warning"
      title={t('This clinic was saved elsewhere while you were editing')}
      action={<Button onPress={onOverwrite}>{t('Replace it with mine')}</Button>}
    >
      {t(
        'What you typed is still here, but is not saved. Replace the other version, or discard your changes to see it.',
      )}
      <ul>
        {changes.slice(0, CHANGES_SHOWN).map((change) => (
          <li key={change}>{change}</li>
        ))}
        {more > 0 && <li>{t('and {more} more', { more })}</li>}
      </ul>
    </Notice>
  );
}

function Editor() {
  const clinic = useClinic();
  const save = useAction(SAVE_CLINIC);
  const [unsaved, setUnsaved] = useUnsaved(clinic.id);
  // A save's own answer comes a moment before the page's clinic is refreshed.
  const [answer, setAnswer] = useState<Pick<typeof clinic, 'revision' | 'definition'>>();
  const { revision, definition } = answer && answer.revision > clinic.revision ? answer : clinic;
  const savedDraft = useMemo(() => toDraft(definition), [definition]);
  const draft = unsaved?.draft ?? savedDraft;
  const base = unsaved?.base ?? { revision, definition };
  const typedWhileSaving = useRef<ClinicDraft>(undefined);

  const measured = useData(MEASURED, { id: clinic.id }).data?.clinic;
  const [check, setCheck] = useState<{
    pending?: true;
    failure?: Failure;
    impact?: Impact;
    confirm?: () => void;
  }>({});

  /** Saves at once, unless that takes a day away from patients: then the planner is asked first. */
  async function saveOver(revision: number, definition: Clinic) {
    typedWhileSaving.current = undefined;
    setCheck({ pending: true });
    const { impact, failure } = await impactOf(clinic.id, definition);
    if (impact?.patients === 0) return write(revision, definition);
    setCheck({ failure, impact, confirm: () => write(revision, definition) });
  }

  async function write(revision: number, definition: Clinic) {
    setCheck({});
    const saved = await save.run({ id: clinic.id, revision, definition });
    if (!saved) return;
    const typed: ClinicDraft | undefined = typedWhileSaving.current;
    setAnswer(saved);
    setUnsaved(typed && { draft: typed, base: saved });
    toast(t('Clinic saved'));
  }

  const form = (
    <ClinicForm
      draft={draft}
      measured={measured ?? undefined}
      onChange={(draft) => {
        typedWhileSaving.current = draft;
        setUnsaved({ draft, base });
      }}
      isDirty={unsaved !== undefined}
      onDiscard={() => {
        setUnsaved(undefined);
        save.reset();
      }}
      saveLabel={t('Save')}
      onSave={(edited) => saveOver(base.revision, edited)}
      pending={save.pending || Boolean(check.pending)}
      failure={
        check.failure ??
        (save.failure?.__typename === 'StaleError' && base.revision < revision ? undefined : save.failure)
      }
      notice={(ifValid) =>
        base.revision < revision && (
          <SavedElsewhere
            changes={describeAllChanges(base.definition, definition).map((change) =>
              inWords(change, language),
            )}
            onOverwrite={() => ifValid((edited) => saveOver(revision, edited))}
          />
        )
      }
    />
  );
  return (
    <>
      {form}
      {check.impact && (
        <FormDialog
          danger
          title={t('This closes days that have patients')}
          description={describeImpact(check.impact)}
          submitLabel={t('Save anyway')}
          onSubmit={() => check.confirm?.()}
          onClose={() => setCheck({})}
        />
      )}
    </>
  );
}

export function EditClinicPage() {
  const { canPlan, archived, definition } = useClinic();
  if (canPlan) return <Editor />;
  return (
    <>
      <Notice tone="neutral">
        {archived ? t('An archived clinic cannot be changed.') : t('Only a planner can change the set-up.')}
      </Notice>
      <fieldset disabled aria-label={t('Set-up')} className={styles.readOnly}>
        <ClinicFields draft={toDraft(definition)} onChange={() => {}} issues={[]} />
      </fieldset>
    </>
  );
}
