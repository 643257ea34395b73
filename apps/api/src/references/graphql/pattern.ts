import { builder } from '../../graphql/builder.ts';
import { referencePattern, setReferencePattern } from '../pattern.ts';

const ReferenceRuleType = builder.objectRef<{ pattern: string | null }>('ReferenceRule').implement({
  description: 'What this hospital accepts as a patient reference.',
  fields: (t) => ({
    pattern: t.exposeString('pattern', {
      nullable: true,
      description:
        'A regular expression that every new reference must match. Without one, plain names and dates of birth are refused.',
    }),
  }),
});

builder.queryField('referenceRule', (t) =>
  t.field({
    type: ReferenceRuleType,
    resolve: async (_, __, { db }) => ({ pattern: await referencePattern(db) }),
  }),
);

builder.mutationField('setReferencePattern', (t) =>
  t.field({
    description: 'For administrators. Without a pattern, it removes the present one.',
    type: ReferenceRuleType,
    errors: {},
    args: { pattern: t.arg.string() },
    resolve: async (_, { pattern }, caller) => ({
      pattern: await setReferencePattern(caller, pattern ?? null),
    }),
  }),
);
