import { Download } from 'lucide-react';
import { href } from '@/lib';
import { Button, Menu, toastFailure } from '@/ui';
import { download, useTransfer } from './transfer.ts';

interface DownloadButtonProps {
  /** Under `/files`. */
  path: string;
  isDisabled?: boolean;
  children: string;
}

function useDownload() {
  const { run, pending } = useTransfer();
  return { pending, start: (path: string) => run(() => download(path).catch(toastFailure)) };
}

export function DownloadButton({ path, ...props }: DownloadButtonProps) {
  const { pending, start } = useDownload();
  return <Button icon={Download} isPending={pending} onPress={() => start(path)} {...props} />;
}

/** Without a revision: the last that was published or, before that, the plan so far. */
export function DayPlanDownloads(props: { clinicId: string; date: string; revision?: number | null }) {
  const { pending, start } = useDownload();
  const entry = (label: string, extension: string) => ({
    label,
    onAction: () =>
      start(
        href(`/clinics/${props.clinicId}/days/${props.date}/plan.${extension}`, {
          revision: props.revision?.toString(),
        }),
      ),
  });
  return (
    <Menu
      label="Download"
      trigger={
        <Button icon={Download} isPending={pending}>
          Download
        </Button>
      }
      entries={[entry('Excel workbook', 'xlsx'), entry('CSV', 'csv')]}
    />
  );
}
