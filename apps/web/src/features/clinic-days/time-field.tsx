import { TextField, type TextFieldProps } from '@/ui';
import { t } from './nl.ts';

/** Reads `14:30`, `14.30`, `1430` and `14`. Anything else is left for the server to refuse; empty is null. */
export function tidyTime(text: string): string | null {
  const [, hours, minutes = '00'] = /^\s*(\d{1,2})[:.,hu]?(\d\d)?\s*$/.exec(text) ?? [];
  return hours ? `${hours.padStart(2, '0')}:${minutes}` : text.trim() || null;
}

/** Plain text, since the browser's time field may show AM and PM, and drops a time that is half filled in. */
export function TimeField(props: TextFieldProps) {
  return <TextField placeholder={t('hh:mm')} inputMode="decimal" autoComplete="off" {...props} />;
}
