import '../graphql/error-types.ts';
import '../graphql/node.ts';
import '../graphql/scalars.ts';
import '../access/graphql/administration.ts';
import '../access/graphql/api-key.ts';
import '../access/graphql/department-listing.ts';
import '../access/graphql/department.ts';
import '../access/graphql/group-role.ts';
import '../access/graphql/language.ts';
import '../access/graphql/member.ts';
import '../access/graphql/user-account.ts';
import '../access/graphql/user.ts';
import '../access/graphql/viewer.ts';
import '../analyses/graphql/analysis-result.ts';
import '../analyses/graphql/analysis.ts';
import '../audit/graphql/audit-event.ts';
import '../blueprints/graphql/blueprint.ts';
import '../blueprints/graphql/comment.ts';
import '../blueprints/graphql/inbox-count.ts';
import '../blueprints/graphql/comparison.ts';
import '../blueprints/graphql/mutations.ts';
import '../blueprints/graphql/preview.ts';
import '../blueprints/graphql/queries.ts';
import '../blueprints/graphql/walk-in-wait.ts';
import '../calendars/graphql/calendar.ts';
import '../clinic-days/graphql/clinic-day.ts';
import '../clinic-days/graphql/clinic.ts';
import '../clinic-days/graphql/day-patient.ts';
import '../clinic-days/graphql/day-plan.ts';
import '../clinic-days/graphql/impact.ts';
import '../clinic-days/graphql/measured.ts';
import '../clinic-days/graphql/mutations.ts';
import '../clinic-days/graphql/queries.ts';
import '../clinics/graphql/clinic.ts';
import '../coming-days/graphql/coming-day.ts';
import '../coming-days/graphql/mutations.ts';
import '../drift/graphql/drift.ts';
import '../files/graphql/history-import.ts';
import '../references/graphql/pattern.ts';
import '../solves/graphql/solve-result.ts';
import '../solves/graphql/solve.ts';
import '../studies/graphql/study.ts';
import '../weight-profiles/graphql/weight-profile.ts';
import { defaultFieldResolver, type GraphQLFieldResolver } from 'graphql';
import type { Context } from '../caller/context.ts';
import { UnauthenticatedError } from '../errors/errors.ts';
import { builder } from '../graphql/builder.ts';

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
