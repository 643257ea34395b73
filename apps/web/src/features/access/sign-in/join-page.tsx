import { useEffect, useState } from 'react';
import { graphql } from '@/generated';
import { type Failure, issueAt, useData } from '@/lib';
import { Button, FailureNotice, Form, LinkButton, Loading, TextField } from '@/ui';
import { NewPasswordField } from '../new-password.tsx';
import { besideFields, postAuth, useAuthRoute } from '../use-auth-route.ts';
import { Frame } from './frame.tsx';
import { ProviderButton } from './provider-button.tsx';

const ProviderQuery = graphql(`
  query SignInProvider { signInOptions { provider { name url } } }
`);

const TEXTS = {
  SETUP: {
    title: 'Set up Clinic Blueprint',
    description: 'You become its first administrator, who creates departments and invites people.',
    submit: 'Create the administrator',
  },
  INVITATION: {
    title: 'Accept your invitation',
    description: 'Choose a password for your account.',
    submit: 'Save and sign in',
  },
  PASSWORD_RESET: {
    title: 'Choose a new password',
    description: 'An administrator has reset your old one.',
    submit: 'Save and sign in',
  },
};

interface Link {
  purpose: keyof typeof TEXTS;
  email: string | null;
}

/** Where set-up, invitation and reset links lead. The token is the fragment of the URL. */
export function JoinPage() {
  const [found, setFound] = useState<{ token: string; answer?: Link; failure?: Failure }>();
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
  if (found.answer) return <JoinForm key={found.token} token={found.token} link={found.answer} />;
  return (
    <Frame title="This link does not work">
      <FailureNotice failure={found.failure} />
      <LinkButton href="/sign-in">Go to sign-in</LinkButton>
    </Frame>
  );
}

function JoinForm({ token, link }: { token: string; link: Link }) {
  const [name, setName] = useState('');
  const [email, setEmail] = useState(link.email ?? '');
  const [password, setPassword] = useState('');
  const join = useAuthRoute('sign-in/link');
  const provider = useData(ProviderQuery, {}).data?.signInOptions.provider;
  const isSetup = link.purpose === 'SETUP';
  const { submit, ...heading } = TEXTS[link.purpose];

  async function save() {
    if (await join.run({ token, name, email, password }))
      location.replace(isSetup ? '/admin?tab=departments' : '/');
  }

  return (
    <Frame {...heading}>
      <Form onSubmit={save}>
        {isSetup && (
          <TextField
            label="Your name"
            autoComplete="name"
            autoFocus
            value={name}
            onChange={setName}
            error={issueAt(join.failure, 'name')}
          />
        )}
        <TextField
          label="Email address"
          type="email"
          autoComplete="username"
          isReadOnly={!isSetup}
          value={email}
          onChange={setEmail}
          error={issueAt(join.failure, 'email')}
        />
        <NewPasswordField value={password} onChange={setPassword} error={issueAt(join.failure, 'password')} />
        <FailureNotice failure={besideFields(join).failure} />
        <Button type="submit" variant="primary" isPending={join.pending}>
          {submit}
        </Button>
      </Form>
      {provider && !isSetup && (
        <>
          <h2>Or do without a password</h2>
          <ProviderButton {...provider} />
        </>
      )}
    </Frame>
  );
}
