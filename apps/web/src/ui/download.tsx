import { Download } from 'lucide-react';
import { download, useTransfer } from '@/lib';
import { Button } from './button.tsx';
import { toastFailure } from './toast.tsx';

interface DownloadButtonProps {
  /** Under `/files`. */
  path: string;
  isDisabled?: boolean;
  children: string;
}

export function useDownload() {
  const { run, pending } = useTransfer();
  return { pending, start: (path: string) => run(() => download(path).catch(toastFailure)) };
}

export function DownloadButton({ path, ...props }: DownloadButtonProps) {
  const { pending, start } = useDownload();
  return <Button icon={Download} isPending={pending} onPress={() => start(path)} {...props} />;
}
