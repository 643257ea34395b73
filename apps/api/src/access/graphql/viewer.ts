import type { Actor } from '../../caller/actor.ts';
import { builder, PUBLIC } from '../../graphql/builder.ts';
import { listDemoAccounts } from '../demo-accounts.ts';
import { hasPassword } from '../passwords.ts';
import { providerUrl } from '../sign-in/provider.ts';
import './user.ts';

export const ViewerType = builder.objectRef<Actor>('Viewer').implement({
  description: 'The caller. For an API key: its owner, with only the department and role of the key.',
  fields: (t) => ({
    user: t.prismaField({
      type: 'User',
      resolve: (query, { userId }, _, { db }) =>
        db.user.findUniqueOrThrow({ ...query, where: { id: userId } }),
    }),
    isAdministrator: t.exposeBoolean('isAdministrator'),
    hasPassword: t.boolean({
      resolve: ({ userId }, _, { db, settings }) => !settings.oidc?.only && hasPassword(db, userId),
    }),
    hasSecondFactor: t.boolean({
      resolve: async ({ userId }, _, { db }) =>
        (await db.user.count({ where: { id: userId, twoFactorEnabled: true } })) > 0,
    }),
    needsSecondFactor: t.boolean({
      description: 'An authenticator app is required, and the caller has no roles until they have added one.',
      resolve: ({ needsSecondFactor }) => needsSecondFactor ?? false,
    }),
    apiKeyMaxDays: t.int({
      description: 'The longest life of an API key, if there is one.',
      nullable: true,
      resolve: (_, __, { settings }) => settings.apiKeyMaxDays,
    }),
    departments: t.prismaField({
      type: ['Department'],
      resolve: (query, { roles }, _, { db }) =>
        db.department.findMany({
          ...query,
          where: { id: { in: [...roles.keys()] } },
          orderBy: { name: 'asc' },
        }),
    }),
  }),
});

const ProviderType = builder.objectRef<{ name: string; url: string }>('SignInProvider').implement({
  fields: (t) => ({
    name: t.exposeString('name'),
    url: t.exposeString('url', { description: 'Send the browser here, with `?next=` a path to return to.' }),
  }),
});

const DemoAccountType = builder
  .objectRef<{ name: string; email: string; description: string }>('DemoAccount')
  .implement({
    fields: (t) => ({
      name: t.exposeString('name'),
      email: t.exposeString('email'),
      description: t.exposeString('description'),
    }),
  });

const SignInOptionsType = builder.objectRef<object>('SignInOptions').implement({
  description: 'The ways to sign in, besides a password.',
  fields: (t) => ({
    provider: t.field({
      description: "The hospital's OpenID Connect provider, if there is one.",
      type: ProviderType,
      nullable: true,
      resolve: (_, __, { settings: { oidc, publicUrl } }) =>
        oidc && { name: oidc.name, url: providerUrl(publicUrl) },
    }),
    providerOnly: t.boolean({
      description: 'Whether passwords are turned off.',
      resolve: (_, __, { settings }) => settings.oidc?.only ?? false,
    }),
    demoAccounts: t.field({
      description: 'Empty unless the server runs with `--demo`.',
      type: [DemoAccountType],
      resolve: (_, __, context) => listDemoAccounts(context),
    }),
  }),
});

builder.queryFields((t) => ({
  viewer: t.field({
    description: 'Null when signed out.',
    type: ViewerType,
    nullable: true,
    extensions: PUBLIC,
    resolve: (_, __, { signedIn }) => signedIn,
  }),
  signInOptions: t.field({ type: SignInOptionsType, extensions: PUBLIC, resolve: () => ({}) }),
}));
