import { builder } from '../../graphql/builder.ts';
import { localId } from '../../graphql/ids.ts';
import { exposeNode } from '../../graphql/node.ts';
import { orCursorRow } from '../../graphql/paging.ts';
import { WeightsInput, WeightsType } from '../../graphql/solver-types.ts';
import {
  createProfile,
  findProfile,
  saveProfile,
  setProfileArchived,
  weightsOf,
} from '../weight-profiles.ts';

export const WeightProfileType = builder.prismaNode('WeightProfile', {
  description: "Named weights that any of a department's clinics can be solved with.",
  id: { field: 'id' },
  fields: (t) => ({
    name: t.exposeString('name'),
    weights: t.field({ type: WeightsType, resolve: weightsOf }),
    revision: t.exposeInt('revision'),
    archivedAt: t.expose('archivedAt', { type: 'DateTime', nullable: true }),
  }),
});

exposeNode('WeightProfile', findProfile);

builder.prismaObjectField('Department', 'weightProfiles', (t) =>
  t.relatedConnection('weightProfiles', {
    cursor: 'id',
    args: { archived: t.arg.boolean({ defaultValue: false }) },
    query: ({ archived, ...page }) => ({
      where: orCursorRow(page, { archivedAt: archived ? { not: null } : null }),
      orderBy: { name: 'asc' },
    }),
  }),
);

builder.mutationFields((t) => {
  const profile = {
    name: t.arg.string({ required: true }),
    weights: t.arg({ type: WeightsInput, required: true }),
  };
  return {
    createWeightProfile: t.field({
      type: WeightProfileType,
      errors: {},
      args: { departmentId: t.arg.id({ required: true }), ...profile },
      resolve: (_, { departmentId, ...input }, context) =>
        createProfile(context, localId(departmentId), input),
    }),
    saveWeightProfile: t.field({
      type: WeightProfileType,
      errors: {},
      args: { id: t.arg.id({ required: true }), revision: t.arg.int({ required: true }), ...profile },
      resolve: (_, { id, revision, ...input }, context) => saveProfile(context, localId(id), revision, input),
    }),
    setWeightProfileArchived: t.field({
      type: WeightProfileType,
      errors: {},
      args: { id: t.arg.id({ required: true }), archived: t.arg.boolean({ required: true }) },
      resolve: (_, { id, archived }, context) => setProfileArchived(context, localId(id), archived),
    }),
  };
});
