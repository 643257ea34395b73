import { type Clinic, describeAllChanges } from '@clinic-blueprint/solver/clinic';
import { inWords } from '@clinic-blueprint/solver/messages';
import { useMemo, useRef, useState } from 'react';
import { graphql } from '@/generated';
import { language, useAction } from '@/lib';
import { Button, Notice, toast } from '@/ui';
import { useClinic } from './current-clinic.tsx';
import { ClinicFields } from './editor/clinic-fields.tsx';
import { ClinicForm } from './editor/clinic-form.tsx';
import { type ClinicDraft, toDraft } from './editor/draft.ts';
import styles from './editor/editor.module.css';
import { useUnsaved } from './editor/use-unsaved.ts';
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

  async function saveOver(revision: number, definition: Clinic) {
    typedWhileSaving.current = undefined;
    const saved = await save.run({ id: clinic.id, revision, definition });
    if (!saved) return;
    const typed: ClinicDraft | undefined = typedWhileSaving.current;
    setAnswer(saved);
    setUnsaved(typed && { draft: typed, base: saved });
    toast(t('Clinic saved'));
  }

  return (
    <ClinicForm
      draft={draft}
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
      pending={save.pending}
      failure={
        save.failure?.__typename === 'StaleError' && base.revision < revision ? undefined : save.failure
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
