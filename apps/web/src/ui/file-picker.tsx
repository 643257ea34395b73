import { Upload } from 'lucide-react';
import type { ReactNode } from 'react';
import { DropZone, FileTrigger, isFileDropItem } from 'react-aria-components';
import { Button } from './button.tsx';
import styles from './fields.module.css';
import { t } from './nl.ts';

interface FilePickerProps {
  label: string;
  /** Such as `['.csv', '.xlsx']`. */
  accept: string[];
  onPick: (file: File) => void;
  isPending?: boolean;
  /** What to drop. With it the button sits in a drop zone. */
  children?: ReactNode;
}

export function FilePicker({ label, accept, onPick, isPending, children }: FilePickerProps) {
  const button = (
    <FileTrigger acceptedFileTypes={accept} onSelect={(files) => files?.[0] && onPick(files[0])}>
      <Button icon={Upload} isPending={isPending}>
        {label}
      </Button>
    </FileTrigger>
  );
  if (!children) return button;
  return (
    <DropZone
      aria-label={t('Drop a file')}
      className={styles.dropZone}
      onDrop={({ items }) => items.find(isFileDropItem)?.getFile().then(onPick)}
    >
      {button}
      <span className={styles.description}>{children}</span>
    </DropZone>
  );
}
