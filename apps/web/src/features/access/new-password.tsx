import { useState } from 'react';
import { Checkbox, TextField } from '@/ui';
import { t } from './nl.ts';

interface Props {
  value: string;
  onChange: (value: string) => void;
  error: string | undefined;
}

/** Can be shown while typing, which catches a slip better than typing it twice. */
export function NewPasswordField(props: Props) {
  const [shown, setShown] = useState(false);
  return (
    <>
      <TextField
        {...props}
        label={t('New password')}
        description={t('At least 12 characters, and not easy to guess. A few unrelated words work well.')}
        type={shown ? 'text' : 'password'}
        autoComplete="new-password"
        spellCheck="false"
      />
      <Checkbox label={t('Show what I type')} isSelected={shown} onChange={setShown} />
    </>
  );
}
