import { useEffect, useState } from 'react';
import { graphql } from '@/generated';
import { issueAt, useData, useParam } from '@/lib';
import { Button, FailureNotice, Form, Loaded, Notice, Row, Stack, Text, TextField } from '@/ui';
import { besideFields, useAuthRoute } from '../use-auth-route.ts';
import { Frame } from './frame.tsx';
import { ProviderButton } from './provider-button.tsx';

const SignInOptionsQuery = graphql(`
  query SignInOptions {
    viewer { user { id } }
    signInOptions { provider { name url } demoAccounts { name email description } }
  }
`);

const NO_ACCOUNT = 'There is no account here for your address. Ask an administrator to invite you.';

const PROVIDER_ERRORS = new Map([
  ['signup_disabled', NO_ACCOUNT],
  [
    'account_not_linked',
    'Your address has not been verified at the hospital’s sign-in. Ask an administrator.',
  ],
  ['other_identity', 'The account with your address is tied to another identity. Ask an administrator.'],
  ['ACCOUNT_DEACTIVATED', 'This account is deactivated. Ask an administrator.'],
  ['provider_unreachable', 'The hospital’s sign-in cannot be reached. Try again, or use your password.'],
]);

/** Loads the page anew, so that nothing of an earlier session stays. Only this site's pages will do. */
function goOn(next: string): void {
  const url = URL.canParse(next, location.origin) ? new URL(next, location.origin) : undefined;
  location.replace(url?.origin === location.origin && url.pathname !== '/sign-in' ? url : '/');
}

export function SignInPage() {
  const query = useData(SignInOptionsQuery, {});
  const next = useParam('next') || '/';
  const error = useParam('error');
  const signedIn = Boolean(query.data?.viewer);
  useEffect(() => {
    if (signedIn && !error) goOn(next);
  }, [signedIn, error, next]);

  return (
    <Frame title="Sign in">
      {error && (
        <Notice tone="danger">
          {PROVIDER_ERRORS.get(error) ?? 'The hospital’s sign-in did not succeed. Try again.'}
        </Notice>
      )}
      <Loaded query={query}>
        {({ signInOptions: { provider, demoAccounts } }) => (
          <Stack gap={5}>
            {demoAccounts.length > 0 && <DemoAccounts accounts={demoAccounts} next={next} />}
            {provider && <ProviderButton {...provider} next={next} />}
            <PasswordForm next={next} isOnlyWay={!provider && demoAccounts.length === 0} />
          </Stack>
        )}
      </Loaded>
    </Frame>
  );
}

function PasswordForm({ next, isOnlyWay }: { next: string; isOnlyWay: boolean }) {
  const [email, setEmail] = useState('');
  const [password, setPassword] = useState('');
  const signIn = useAuthRoute('sign-in/email');
  return (
    <Form onSubmit={async () => (await signIn.run({ email, password })) && goOn(next)}>
      {!isOnlyWay && <h2>Or use a password</h2>}
      <TextField
        label="Email address"
        type="email"
        autoComplete="username"
        autoFocus={isOnlyWay}
        value={email}
        onChange={setEmail}
        error={issueAt(signIn.failure, 'email')}
      />
      <TextField
        label="Password"
        type="password"
        autoComplete="current-password"
        value={password}
        onChange={setPassword}
        error={issueAt(signIn.failure, 'password')}
      />
      <FailureNotice failure={besideFields(signIn).failure} />
      <Button type="submit" variant={isOnlyWay ? 'primary' : 'secondary'} isPending={signIn.pending}>
        Sign in
      </Button>
      <Text small>No account, or forgot your password? An administrator can give you a link.</Text>
    </Form>
  );
}

interface DemoAccount {
  name: string;
  email: string;
  description: string;
}

function DemoAccounts({ accounts, next }: { accounts: DemoAccount[]; next: string }) {
  const signIn = useAuthRoute('sign-in/demo');
  const groups = new Set(accounts.map(({ description }) => description));
  return (
    <Stack gap={3}>
      <Text>
        This is a demo hospital, with illustrative history. Choose a role; the planner is a good place to
        start.
      </Text>
      {[...groups].map((group) => (
        <Stack key={group} gap={2}>
          <Text small>{group}</Text>
          <Row>
            {accounts
              .filter(({ description }) => description === group)
              .map(({ name, email }) => (
                <Button
                  key={email}
                  variant={email === accounts[0]?.email ? 'primary' : 'secondary'}
                  onPress={async () => (await signIn.run({ email })) && goOn(next)}
                >
                  {name}
                </Button>
              ))}
          </Row>
        </Stack>
      ))}
      <FailureNotice failure={signIn.failure} />
    </Stack>
  );
}
