import './error-types.ts';
import './node.ts';
import './scalars.ts';
import '../access/index.ts';
import '../audit/index.ts';
import '../blueprints/index.ts';
import '../clinic-days/index.ts';
import '../clinics/index.ts';
import '../decisions/index.ts';
import '../files/index.ts';
import '../solves/index.ts';
import '../weight-profiles/index.ts';
import { defaultFieldResolver, type GraphQLFieldResolver } from 'graphql';
import { builder } from './builder.ts';
import type { Context } from './context.ts';
import { UnauthenticatedError } from './errors.ts';

type Resolver = GraphQLFieldResolver<unknown, Context>;

function signedInOnly(resolve: Resolver = defaultFieldResolver): Resolver {
  return (parent, args, context, info) => {
    if (!context.signedIn) throw new UnauthenticatedError();
    return resolve(parent, args, context, info);
  };
}

export const schema = builder.toSchema();

// Deny by default: a root field that forgets to ask who is calling is still closed.
for (const root of [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()]) {
  for (const field of Object.values(root?.getFields() ?? {})) {
    if (field.extensions.public) continue;
    field.resolve = signedInOnly(field.resolve);
    if (field.subscribe) field.subscribe = signedInOnly(field.subscribe);
  }
}
