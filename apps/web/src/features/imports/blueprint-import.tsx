import { useRouter } from 'next/navigation';
import { holdFile, href, TABLE_FILES, upload, useTransfer } from '@/lib';
import { Card, FilePicker, Row, toast } from '@/ui';
import { FileFailure } from './file-failure.tsx';
import { t } from './nl.ts';

/** Makes a draft from an exported workbook that someone has edited, and opens it. */
export function BlueprintImport({ clinicId, parentId }: { clinicId: string; parentId?: string }) {
  const router = useRouter();
  const { run, pending, failure } = useTransfer();

  async function makeDraft(file: File) {
    const path = href(`/clinics/${clinicId}/blueprints`, { parentId });
    const { id, version } = await upload<{ id: string; version: number }>(path, await holdFile(file));
    toast(t('Made version {version}, a draft, from {name}.', { version, name: file.name }));
    router.push(href('/blueprint', { id }));
  }

  return (
    <Card
      title={t('Edited blueprint')}
      description={t('An exported workbook with changed places becomes a new draft.')}
    >
      <Row>
        <FilePicker
          label={t('Import a workbook')}
          accept={[...TABLE_FILES, '.json']}
          isPending={pending}
          onPick={(file) => run(() => makeDraft(file))}
        />
      </Row>
      <FileFailure failure={failure} />
    </Card>
  );
}
