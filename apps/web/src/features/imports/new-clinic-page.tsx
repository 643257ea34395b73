import type { HistoryReading } from '@clinic-blueprint/files';
import { isWorkbook, looksLikeJson } from '@clinic-blueprint/files/json';
import type { Clinic } from '@clinic-blueprint/solver/clinic';
import { useEffect, useEffectEvent, useState } from 'react';
import { CURRENT_CLINIC } from '@/features/clinics/current-clinic.tsx';
import { checkDraft } from '@/features/clinics/editor/check.ts';
import { ClinicForm } from '@/features/clinics/editor/clinic-form.tsx';
import { type ClinicDraft, toDraft } from '@/features/clinics/editor/draft.ts';
import { typicalClinic } from '@/features/clinics/editor/typical.ts';
import { useUnsaved } from '@/features/clinics/editor/use-unsaved.ts';
import { TABLE_FILES, useData, useParam, useTransfer } from '@/lib';
import { useViewer } from '@/shell';
import { Button, Card, FilePicker, Loaded, NotFound, Notice, Page, Text, toast } from '@/ui';
import { ExportStep } from './export-step.tsx';
import { FileFailure } from './file-failure.tsx';
import { takeHandedOver } from './handed-over.ts';
import { WHAT_A_HISTORY_IS } from './history-check.tsx';
import { t } from './nl.ts';
import { withTyped } from './proposal.ts';
import { readClinicFile } from './read-clinic-file.ts';
import { useCreateClinic } from './use-create-clinic.ts';
import { type Choices, usePreview } from './use-preview.ts';

const HEADING = { title: t('New clinic'), crumbs: [{ label: t('Clinics'), href: '/clinics' }] };

/** Whether every fault lies in the sections that an export leaves to be filled in. */
const faultsAreInStaff = (draft: ClinicDraft) =>
  checkDraft(draft).issues.every(
    ({ path: [key, index, part] }) =>
      ['name', 'slotMinutes', 'npMinutes', 'npStaff'].includes(String(key)) ||
      (key === 'disciplines' && index !== undefined && part !== 'share'),
  );

function NewClinic({
  departmentId,
  form,
  start,
  isCopy,
}: {
  departmentId: string;
  form: string;
  start: Clinic;
  isCopy?: boolean;
}) {
  const [unsaved, setUnsaved] = useUnsaved(form);
  const [resting, setResting] = useState<ClinicDraft>(() => toDraft(start));
  const draft = unsaved?.draft ?? resting;
  const preview = usePreview<HistoryReading>(`/departments/${departmentId}/history/preview`);
  const { file, reading } = preview;
  const opening = useTransfer();
  const [step, setStep] = useState<'export' | 'staff' | 'all'>('export');
  const [hasProposal, setHasProposal] = useState(false);
  const { create, pending, failure } = useCreateClinic(departmentId, preview, () => {
    setResting(draft);
    setUnsaved(undefined);
  });

  function openExport(picked: File, choices?: Choices) {
    setStep('export');
    return preview.open(picked, { ...choices, timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone });
  }

  /** The content says whether it is an export or a clinic file, whichever button was used. */
  const open = (picked: File) =>
    opening.run(async () => {
      const head = new Uint8Array(await picked.slice(0, 1024).arrayBuffer());
      if (isWorkbook(head) || !looksLikeJson(head)) return openExport(picked);
      preview.close();
      setUnsaved({ draft: toDraft(await readClinicFile(picked)) });
      toast(t('Read {name}. Check it, then create the clinic.', { name: picked.name }));
    });

  const receive = useEffectEvent(() => {
    const handed = takeHandedOver();
    if (handed) void openExport(handed.file, handed.choices);
  });
  useEffect(() => receive(), []);

  function propose(clinic: Clinic) {
    const proposed = toDraft(clinic);
    setResting(proposed);
    setUnsaved({
      draft: hasProposal ? withTyped(proposed, draft) : { ...proposed, name: unsaved?.draft.name ?? '' },
    });
    setHasProposal(true);
    setStep('staff');
    window.scrollTo(0, 0);
  }

  const fields = {
    draft,
    onChange: (draft: ClinicDraft) => setUnsaved({ draft }),
    isDirty: unsaved !== undefined,
    onDiscard: () => setUnsaved(undefined),
    onSave: create,
    pending,
    failure,
  };

  if (file && reading && step === 'export') {
    return (
      <Page {...HEADING} description={t('Step 1 of 2: check what the export says.')}>
        <ExportStep preview={preview} file={file} reading={reading} onPick={open} onContinue={propose} />
        <FileFailure failure={opening.failure} />
      </Page>
    );
  }
  if (file) {
    const isShort = step === 'staff' && faultsAreInStaff(draft);
    return (
      <Page
        {...HEADING}
        description={t(
          'Step 2 of 2: the export does not say who works when, or how long a consultation takes. Change these example values.',
        )}
        actions={
          <>
            <Button onPress={() => setStep('export')}>{t('Back to the export')}</Button>
            {isShort && <Button onPress={() => setStep('all')}>{t('Show all settings')}</Button>}
          </>
        }
      >
        <ClinicForm
          {...fields}
          sections={isShort ? ['Basics', 'Nurses', 'Disciplines'] : undefined}
          saveLabel={t('Create and solve')}
        />
      </Page>
    );
  }
  return (
    <Page
      {...HEADING}
      actions={<FilePicker label={t('Open a clinic file')} accept={['.json']} onPick={open} />}
    >
      {!isCopy && (
        <Card
          title={t('Drop your export here')}
          description={t(
            'A list of past patients gives the clinic its disciplines, pathways, weekdays and demand. You add the staff and the lengths.',
          )}
        >
          <FilePicker
            label={t('Choose an export')}
            accept={[...TABLE_FILES, '.json']}
            onPick={open}
            isPending={preview.pending}
          >
            {WHAT_A_HISTORY_IS}
          </FilePicker>
        </Card>
      )}
      <FileFailure failure={opening.failure ?? preview.failure} />
      {!isCopy && (
        <Text>
          {t('No export? Change these example values to match your clinic. You can edit all of them later.')}
        </Text>
      )}
      <ClinicForm {...fields} saveLabel={t('Create clinic')} />
    </Page>
  );
}

export function NewClinicPage() {
  const { department, can } = useViewer();
  const copy = useParam('copy');
  const original = useData(CURRENT_CLINIC, { id: copy }, { pause: !copy });

  if (!department || !can('PLANNER')) {
    return (
      <Page {...HEADING}>
        <Notice tone="neutral">
          {t('Only a planner can add a clinic. Your department’s manager gives out roles.')}
        </Notice>
      </Page>
    );
  }
  const form = { departmentId: department.id, form: `new ${copy}` };
  if (!copy) return <NewClinic {...form} start={typicalClinic()} />;
  return (
    <Loaded query={original}>
      {({ clinic }) =>
        clinic ? (
          <NewClinic
            {...form}
            isCopy
            start={{ ...clinic.definition, name: t('{name} (copy)', { name: clinic.name }) }}
          />
        ) : (
          <NotFound what="clinic" />
        )
      }
    </Loaded>
  );
}
