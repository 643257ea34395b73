import { Dialog, Heading, Modal, ModalOverlay } from 'react-aria-components';
import { graphql } from '@/generated';
import { href, useData } from '@/lib';
import { signOut, useViewer } from '@/shell';
import { Button, FailureNotice, Loaded, Stack, Text } from '@/ui';
import { t } from '../nl.ts';
import { PasswordForm } from '../sign-in/password-form.tsx';
import { useAuthRoute } from '../use-auth-route.ts';
import styles from './session.module.css';

const UnlockOptionsQuery = graphql(`
  query UnlockOptions { signInOptions { providerOnly provider { name url } demoAccounts { email } } }
`);

export function LockScreen({ onSignedIn }: { onSignedIn: () => void }) {
  const { user } = useViewer();
  const query = useData(UnlockOptionsQuery, {});
  const demo = useAuthRoute('sign-in/demo');
  return (
    <ModalOverlay isOpen isKeyboardDismissDisabled className={styles.lock}>
      <Modal className={styles.panel}>
        <Dialog>
          <Stack>
            <Stack gap={1}>
              <Heading slot="title">{t('Your session has ended')}</Heading>
              <Text>{t('Sign in again as {name} to go on where you were.', { name: user.name })}</Text>
            </Stack>
            <Loaded query={query}>
              {({ signInOptions: { provider, providerOnly, demoAccounts } }) =>
                demoAccounts.some(({ email }) => email === user.email) ? (
                  <Button
                    variant="primary"
                    onPress={async () => (await demo.run({ email: user.email })) && onSignedIn()}
                  >
                    {t('Sign in')}
                  </Button>
                ) : (
                  <>
                    {provider && (
                      // In a window of its own, since leaving this page would lose what is in it.
                      <Button
                        variant="primary"
                        onPress={() => window.open(href(provider.url, { next: '/sign-in?unlocked=true' }))}
                      >
                        {t('Continue with {name}', { name: provider.name })}
                      </Button>
                    )}
                    {!providerOnly && (
                      <PasswordForm knownEmail={user.email} isOnlyWay={!provider} onSignedIn={onSignedIn} />
                    )}
                  </>
                )
              }
            </Loaded>
            <FailureNotice failure={demo.failure} />
            <Button onPress={signOut}>{t('I am someone else')}</Button>
          </Stack>
        </Dialog>
      </Modal>
    </ModalOverlay>
  );
}
