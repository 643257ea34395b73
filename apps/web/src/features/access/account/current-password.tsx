import { type Failure, issueAt } from '@/lib';
import { TextField } from '@/ui';
import { t } from '../nl.ts';

interface Props {
  value: string;
  onChange: (value: string) => void;
  failure: Failure | undefined;
}

export function CurrentPasswordField({ failure, ...field }: Props) {
  return (
    <TextField
      {...field}
      label={t('Current password')}
      type="password"
      autoComplete="current-password"
      autoFocus
      error={issueAt(failure, 'currentPassword')}
    />
  );
}
