import { useEffect, useState } from 'react';
import { graphql } from '@/generated';
import type { SignInProviderQuery } from '@/generated/graphql.ts';
import { type Failure, issueAt, useData } from '@/lib';
import { Button, FailureNotice, Form, LinkButton, Loaded, Loading, TextField } from '@/ui';
import { NewPasswordField } from '../new-password.tsx';
import { t } from '../nl.ts';
import { besideFields, postAuth, useAuthRoute } from '../use-auth-route.ts';
import { Frame } from './frame.tsx';
import { ProviderButton } from './provider-button.tsx';

const ProviderQuery = graphql(`
  query SignInProvider { signInOptions { providerOnly provider { name url } } }
`);

const TEXTS = {
  SETUP: {
    title: t('Set up Clinic Blueprint'),
    description: t('You become its first administrator, who creates departments and invites people.'),
    submit: t('Create the administrator'),
  },
  INVITATION: {
    title: t('Accept your invitation'),
    description: t('Choose a password for your account.'),
    submit: t('Save and sign in'),
  },
  PASSWORD_RESET: {
    title: t('Choose a new password'),
    description: t('An administrator has reset your old one.'),
    submit: t('Save and sign in'),
  },
};

interface Link {
  purpose: keyof typeof TEXTS;
  email: string | null;
}

/** Where set-up, invitation and reset links lead. The token is the fragment of the URL. */
export function JoinPage() {
  const [found, setFound] = useState<{ token: string; answer?: Link; failure?: Failure }>();
  const query = useData(ProviderQuery, {});
  useEffect(() => {
    async function look() {
      const token = location.hash.slice(1);
      setFound({ token, ...(await postAuth<Link>('link', { token })) });
    }
    void look();
    addEventListener('hashchange', look);
    return () => removeEventListener('hashchange', look);
  }, []);

  if (!found) return <Loading />;
  const { token, answer } = found;
  if (answer) {
    return (
      <Loaded query={query}>
        {({ signInOptions }) => <JoinForm key={token} token={token} link={answer} options={signInOptions} />}
      </Loaded>
    );
  }
  return (
    <Frame title={t('This link does not work')}>
      <FailureNotice failure={found.failure} />
      <LinkButton href="/sign-in">{t('Go to sign-in')}</LinkButton>
    </Frame>
  );
}

function JoinForm({
  token,
  link,
  options: { provider, providerOnly },
}: {
  token: string;
  link: Link;
  options: SignInProviderQuery['signInOptions'];
}) {
  const [name, setName] = useState('');
  const [email, setEmail] = useState(link.email ?? '');
  const [password, setPassword] = useState('');
  const join = useAuthRoute('sign-in/link');
  const isSetup = link.purpose === 'SETUP';
  const { submit, ...heading } = TEXTS[link.purpose];

  async function save() {
    if (await join.run({ token, name, email, password }))
      location.replace(isSetup ? '/admin?tab=departments' : '/');
  }

  if (provider && providerOnly && !isSetup) {
    return (
      <Frame title={t('Sign in')} description={t('Your account is ready. You need no password for it.')}>
        <ProviderButton {...provider} />
      </Frame>
    );
  }
  return (
    <Frame {...heading}>
      <Form onSubmit={save}>
        {isSetup && (
          <TextField
            label={t('Your name')}
            autoComplete="name"
            autoFocus
            value={name}
            onChange={setName}
            error={issueAt(join.failure, 'name')}
          />
        )}
        <TextField
          label={t('Email address')}
          type="email"
          autoComplete="username"
          isReadOnly={!isSetup}
          value={email}
          onChange={setEmail}
          error={issueAt(join.failure, 'email')}
        />
        {!providerOnly && (
          <NewPasswordField
            value={password}
            onChange={setPassword}
            error={issueAt(join.failure, 'password')}
          />
        )}
        <FailureNotice failure={besideFields(join).failure} />
        <Button type="submit" variant="primary" isPending={join.pending}>
          {submit}
        </Button>
      </Form>
      {provider && !isSetup && (
        <>
          <h2>{t('Or do without a password')}</h2>
          <ProviderButton {...provider} />
        </>
      )}
    </Frame>
  );
}
