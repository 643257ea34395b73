import { graphql } from '@/generated';
import { useAction, useData } from '@/lib';
import { Card, Checkbox, Loaded, Text, toastFailure } from '@/ui';
import { t } from '../nl.ts';

const SignInPolicyQuery = graphql(`
  query SignInPolicy { administration { requiresSecondFactor } signInOptions { providerOnly } }
`);

const RequireSecondFactor = graphql(`
  mutation RequireSecondFactor($required: Boolean!) {
    requireSecondFactor(required: $required) { __typename ... on Error { message } }
  }
`);

export function SignInPolicy() {
  const change = useAction(RequireSecondFactor, { onFailure: toastFailure });
  return (
    <Card title={t('Signing in')}>
      <Loaded query={useData(SignInPolicyQuery, {})}>
        {({ administration, signInOptions }) =>
          signInOptions.providerOnly ? (
            <Text>{t('Everyone uses the hospital’s sign-in. Passwords are turned off.')}</Text>
          ) : (
            <Checkbox
              label={t('Require an authenticator app beside every password')}
              description={t('Whoever has none, you included, must add one before they can go on.')}
              isSelected={administration.requiresSecondFactor}
              onChange={(required) => change.run({ required })}
            />
          )
        }
      </Loaded>
    </Card>
  );
}
