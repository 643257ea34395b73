import { type Clinic, carryIds, describeAllChanges } from '@clinic-blueprint/solver/clinic';
import { inWords } from '@clinic-blueprint/solver/messages';
import { useState } from 'react';
import { useClinic } from '@/features/clinics/current-clinic.tsx';
import { graphql } from '@/generated';
import { language, useAction, useTransfer } from '@/lib';
import { Card, DownloadButton, FilePicker, FormDialog, Row, toast } from '@/ui';
import { FileFailure } from './file-failure.tsx';
import styles from './imports.module.css';
import { t } from './nl.ts';
import { readClinicFile } from './read-clinic-file.ts';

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
  const changes = describeAllChanges(clinic.definition, carryIds(clinic.definition, definition)).map(
    (change) => inWords(change, language),
  );

  async function save() {
    if (!(await replace.run({ id: clinic.id, revision: clinic.revision, definition }))) return;
    toast(t('Replaced the clinic with the file.'));
    onClose();
  }

  return (
    <FormDialog
      title={t('Replace the clinic with this file?')}
      description={
        changes.length > 0
          ? t('This is what changes. Blueprints stay as they are.')
          : t('The file describes the clinic as it is now.')
      }
      submitLabel={t('Replace')}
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

  return (
    <Card
      title={t('Clinic file')}
      description={t('The whole clinic as JSON, for the command line or another installation.')}
    >
      <Row>
        <DownloadButton path={`/clinics/${id}/clinic.json`}>{t('Download clinic file')}</DownloadButton>
        {canPlan && (
          <FilePicker
            label={t('Replace from a file')}
            accept={['.json']}
            onPick={(file) => reading.run(() => readClinicFile(file).then(setDefinition))}
          />
        )}
      </Row>
      <FileFailure failure={reading.failure} />
      {definition && <ReplaceDialog definition={definition} onClose={() => setDefinition(undefined)} />}
    </Card>
  );
}
