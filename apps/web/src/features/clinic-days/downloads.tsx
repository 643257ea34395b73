import { Download } from 'lucide-react';
import { href } from '@/lib';
import { Button, Menu, useDownload } from '@/ui';
import { t } from './nl.ts';

/** Without an edition: the last that was published or, before that, the plan so far. */
export function DayPlanDownloads(props: { clinicId: string; date: string; edition?: number | null }) {
  const { pending, start } = useDownload();
  const entry = (label: string, extension: string) => ({
    label,
    onAction: () =>
      start(
        href(`/clinics/${props.clinicId}/days/${props.date}/plan.${extension}`, {
          edition: props.edition?.toString(),
        }),
      ),
  });
  return (
    <Menu
      label={t('Download')}
      trigger={
        <Button icon={Download} isPending={pending}>
          {t('Download')}
        </Button>
      }
      entries={[entry(t('Excel workbook'), 'xlsx'), entry('CSV', 'csv')]}
    />
  );
}
