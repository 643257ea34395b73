import { useState } from 'react';
import { issueAt } from '@/lib';
import { Button, FailureNotice, Form, TextField } from '@/ui';
import { t } from '../nl.ts';
import { besideFields, useAuthRoute } from '../use-auth-route.ts';

interface Props {
  /** Of the one person who may use this form. */
  knownEmail?: string;
  isOnlyWay: boolean;
  onSignedIn: () => void;
}

/** Asks for a code as well, once the server has said that the account has an authenticator app. */
export function PasswordForm({ knownEmail, isOnlyWay, onSignedIn }: Props) {
  const [email, setEmail] = useState(knownEmail ?? '');
  const [password, setPassword] = useState('');
  const [code, setCode] = useState<string>();
  const signIn = useAuthRoute('sign-in/email');
  const wantsCode = signIn.failure?.__typename === 'CODE_REQUIRED';
  if (wantsCode && code === undefined) setCode('');
  return (
    <Form onSubmit={async () => (await signIn.run({ email, password, code })) && onSignedIn()}>
      {!isOnlyWay && <h2>{t('Or use a password')}</h2>}
      <TextField
        label={t('Email address')}
        type="email"
        autoComplete="username"
        autoFocus={isOnlyWay && !knownEmail}
        isReadOnly={Boolean(knownEmail)}
        value={email}
        onChange={setEmail}
        error={issueAt(signIn.failure, 'email')}
      />
      <TextField
        label={t('Password')}
        type="password"
        autoComplete="current-password"
        autoFocus={isOnlyWay && Boolean(knownEmail)}
        value={password}
        onChange={setPassword}
        error={issueAt(signIn.failure, 'password')}
      />
      {code !== undefined && (
        <TextField
          label={t('Code')}
          description={t('From your authenticator app, or one of your recovery codes.')}
          autoComplete="one-time-code"
          spellCheck="false"
          autoFocus
          value={code}
          onChange={setCode}
        />
      )}
      {!wantsCode && <FailureNotice failure={besideFields(signIn).failure} />}
      <Button type="submit" variant={isOnlyWay ? 'primary' : 'secondary'} isPending={signIn.pending}>
        {t('Sign in')}
      </Button>
    </Form>
  );
}
