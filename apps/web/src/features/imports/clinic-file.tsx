import { readJson } from '@clinic-blueprint/files/json';
import { allChanges, type Clinic, parseClinic } from '@clinic-blueprint/solver/clinic';
import { useState } from 'react';
import { useClinic } from '@/features/clinics/current-clinic.tsx';
import { graphql } from '@/generated';
import { holdFile, useAction, useTransfer } from '@/lib';
import { Card, DownloadButton, FilePicker, FormDialog, Row, toast } from '@/ui';
import { FileFailure } from './file-failure.tsx';
import styles from './imports.module.css';

const REPLACE_CLINIC = graphql(`
  mutation FilesReplaceClinic($id: ID!, $revision: Int!, $definition: ClinicFile!) {
    saveClinic(id: $id, revision: $revision, definition: $definition) {
      __typename
      ... on Error { message }
    }
  }
`);

function ReplaceDialog({ definition, onClose }: { definition: Clinic; onClose: () => void }) {
  const clinic = useClinic();
  const replace = useAction(REPLACE_CLINIC);
  const changes = allChanges(clinic.definition, definition);

  async function save() {
    if (!(await replace.run({ id: clinic.id, revision: clinic.revision, definition }))) return;
    toast('Replaced the clinic with the file.');
    onClose();
  }

  return (
    <FormDialog
      title="Replace the clinic with this file?"
      description={
        changes.length > 0
          ? 'This is what changes. Blueprints stay as they are.'
          : 'The file describes the clinic as it is now.'
      }
      submitLabel="Replace"
      action={replace}
      onSubmit={save}
      onClose={onClose}
    >
      {changes.length > 0 && (
        <ul className={styles.changes}>
          {changes.map((change) => (
            <li key={change}>{change}</li>
          ))}
        </ul>
      )}
    </FormDialog>
  );
}

export function ClinicFile() {
  const { id, canPlan } = useClinic();
  const reading = useTransfer();
  const [definition, setDefinition] = useState<Clinic>();

  async function read(file: File) {
    const bytes = new Uint8Array(await (await holdFile(file)).arrayBuffer());
    try {
      setDefinition(parseClinic(readJson(bytes)));
    } catch (error) {
      throw new Error((error as Error).message.replace(/^/gm, () => `${file.name}: `));
    }
  }

  return (
    <Card
      title="Clinic file"
      description="The whole clinic as JSON, for the command line or another installation."
    >
      <Row>
        <DownloadButton path={`/clinics/${id}/clinic.json`}>Download clinic file</DownloadButton>
        {canPlan && (
          <FilePicker
            label="Replace from a file"
            accept={['.json']}
            onPick={(file) => reading.run(() => read(file))}
          />
        )}
      </Row>
      <FileFailure failure={reading.failure} />
      {definition && <ReplaceDialog definition={definition} onClose={() => setDefinition(undefined)} />}
    </Card>
  );
}
