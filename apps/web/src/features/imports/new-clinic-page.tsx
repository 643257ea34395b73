import { readJson } from '@clinic-blueprint/files/json';
import { type Clinic, InputError, parseClinic } from '@clinic-blueprint/solver/clinic';
import { useRouter } from 'next/navigation';
import { useState } from 'react';
import { CURRENT_CLINIC } from '@/features/clinics/current-clinic.tsx';
import { ClinicForm } from '@/features/clinics/editor/clinic-form.tsx';
import { type ClinicDraft, toDraft } from '@/features/clinics/editor/draft.ts';
import { typicalClinic } from '@/features/clinics/editor/typical.ts';
import { useUnsaved } from '@/features/clinics/editor/use-unsaved.ts';
import { graphql } from '@/generated';
import { href, useAction, useData, useParam } from '@/lib';
import { useViewer } from '@/shell';
import { FilePicker, Loaded, NotFound, Notice, Page, toast } from '@/ui';

const CREATE_CLINIC = graphql(`
  mutation CreateClinic($departmentId: ID!, $definition: ClinicFile!) {
    createClinic(departmentId: $departmentId, definition: $definition) {
      __typename
      ... on Clinic { id }
      ... on Error { message }
    }
  }
`);

const MAX_FILE_MB = 1;
const HEADING = { title: 'New clinic', crumbs: [{ label: 'Clinics', href: '/clinics' }] };

async function readClinicFile(file: File): Promise<Clinic> {
  if (file.size > MAX_FILE_MB * 2 ** 20)
    throw InputError.at([], `A clinic file is at most ${MAX_FILE_MB} MB.`);
  return parseClinic(readJson(new Uint8Array(await file.arrayBuffer())));
}

function NewClinic({ departmentId, form, start }: { departmentId: string; form: string; start: Clinic }) {
  const router = useRouter();
  const create = useAction(CREATE_CLINIC);
  const [unsaved, setUnsaved] = useUnsaved(form);
  const [resting, setResting] = useState<ClinicDraft>(() => toDraft(start));
  const [created, setCreated] = useState(false);
  const [fileFault, setFileFault] = useState<{ name: string; message: string }>();
  const draft = unsaved?.draft ?? resting;

  async function open(file: File) {
    try {
      setUnsaved({ draft: toDraft(await readClinicFile(file)) });
      setFileFault(undefined);
      toast(`Read ${file.name}. Check it, then create the clinic.`);
    } catch (error) {
      const message = error instanceof InputError ? error.message : 'The browser could not read the file.';
      setFileFault({ name: file.name, message });
    }
  }

  async function save(definition: Clinic) {
    const clinic = await create.run({ departmentId, definition });
    if (!clinic) return;
    setCreated(true);
    setResting(draft);
    setUnsaved(undefined);
    router.replace(href('/clinic', { id: clinic.id }));
  }

  return (
    <Page
      {...HEADING}
      description="Change these example values to match your clinic. You can edit all of them later."
      actions={<FilePicker label="Open a clinic file" accept={['.json']} onPick={open} />}
    >
      {fileFault && (
        <Notice tone="danger" title={`${fileFault.name} cannot be used`}>
          {fileFault.message}
        </Notice>
      )}
      <ClinicForm
        draft={draft}
        onChange={(draft) => setUnsaved({ draft })}
        isDirty={unsaved !== undefined}
        onDiscard={() => setUnsaved(undefined)}
        saveLabel="Create clinic"
        onSave={save}
        pending={create.pending || created}
        failure={create.failure}
      />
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
          Only a planner can add a clinic. Your department’s manager gives out roles.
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
          <NewClinic {...form} start={{ ...clinic.definition, name: `${clinic.name} (copy)` }} />
        ) : (
          <NotFound what="clinic" />
        )
      }
    </Loaded>
  );
}
