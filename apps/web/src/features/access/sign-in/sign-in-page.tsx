import { useEffect } from 'react';
import { graphql } from '@/generated';
import { useData, useParam } from '@/lib';
import { Button, FailureNotice, Loaded, Notice, Row, Stack, Text } from '@/ui';
import { t } from '../nl.ts';
import { useAuthRoute } from '../use-auth-route.ts';
import { Frame } from './frame.tsx';
import { PasswordForm } from './password-form.tsx';
import { ProviderButton } from './provider-button.tsx';

const SignInOptionsQuery = graphql(`
  query SignInOptions {
    viewer { user { id } }
    signInOptions { providerOnly provider { name url } demoAccounts { name email description } }
  }
`);

const PROVIDER_ERRORS = new Map([
  ['signup_disabled', t('There is no account here for your address. Ask an administrator to invite you.')],
  [
    'account_not_linked',
    t('Your address has not been verified at the hospital’s sign-in. Ask an administrator.'),
  ],
  ['email_not_found', t('The hospital’s sign-in did not send your address. Ask an administrator.')],
  ['other_identity', t('The account with your address is tied to another identity. Ask an administrator.')],
  ['not_asked_again', t('The hospital’s sign-in did not ask who you are. Sign out there, and try again.')],
  ['ACCOUNT_DEACTIVATED', t('This account is deactivated. Ask an administrator.')],
  ['provider_unreachable', t('The hospital’s sign-in cannot be reached. Try again in a moment.')],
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
  const hasUnlocked = useParam('unlocked') !== '';
  const signedIn = Boolean(query.data?.viewer);
  useEffect(() => {
    if (!signedIn || error) return;
    // A locked page opened this window. One that a person opened refuses to close.
    if (hasUnlocked) window.close();
    goOn(next);
  }, [signedIn, error, next, hasUnlocked]);

  return (
    <Frame title={t('Sign in')}>
      {error && (
        <Notice tone="danger">
          {PROVIDER_ERRORS.get(error) ?? t('The hospital’s sign-in did not succeed. Try again.')}
        </Notice>
      )}
      <Loaded query={query}>
        {({ signInOptions: { provider, providerOnly, demoAccounts } }) => (
          <Stack gap={5}>
            {demoAccounts.length > 0 && <DemoAccounts accounts={demoAccounts} next={next} />}
            {provider && <ProviderButton {...provider} next={next} />}
            {!providerOnly && (
              <>
                <PasswordForm
                  isOnlyWay={!provider && demoAccounts.length === 0}
                  onSignedIn={() => goOn(next)}
                />
                <Text small>
                  {t('No account, or forgot your password? An administrator can give you a link.')}
                </Text>
              </>
            )}
          </Stack>
        )}
      </Loaded>
    </Frame>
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
        {t(
          'This is a demo hospital, with illustrative history. Choose a role; the planner is a good place to start.',
        )}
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
