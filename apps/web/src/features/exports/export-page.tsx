import { Printer } from 'lucide-react';
import { useBlueprint } from '@/features/blueprints/current-blueprint.tsx';
import { VersionChanges } from '@/features/coming-days/template-changes.tsx';
import { BlueprintImport } from '@/features/imports/blueprint-import.tsx';
import { href } from '@/lib';
import { useViewer } from '@/shell';
import { Card, Columns, DownloadButton, LinkButton, Row, Stack } from '@/ui';
import { DatedExport } from './dated-export.tsx';
import { t } from './nl.ts';

export function ExportPage() {
  const { id, status, effectiveFrom, clinic } = useBlueprint();
  const canPlan = useViewer().can('PLANNER', clinic.department.id) && !clinic.archivedAt;
  return (
    <Stack>
      <Columns min={440}>
        <Card
          title={t('This version')}
          description={t('One page for the booking desk, or the agenda as a file.')}
        >
          <Row>
            <LinkButton variant="primary" icon={Printer} href={href('/blueprint/print', { id })}>
              {t('Page to print')}
            </LinkButton>
            <DownloadButton path={`/blueprints/${id}/blueprint.xlsx`}>{t('Excel workbook')}</DownloadButton>
            <DownloadButton path={`/blueprints/${id}/blueprint.csv`}>CSV</DownloadButton>
            <DownloadButton path={`/blueprints/${id}/clinic.json`}>{t('Its clinic file')}</DownloadButton>
          </Row>
        </Card>
        {canPlan && <BlueprintImport clinicId={clinic.id} parentId={id} />}
      </Columns>
      <VersionChanges id={id} />
      {status === 'APPROVED' ? (
        <DatedExport clinic={clinic} start={effectiveFrom} />
      ) : (
        <Card
          title={t('Booking system and calendars')}
          description={t('Only approved versions go to the booking system and to calendars.')}
        />
      )}
    </Stack>
  );
}
