import { builder } from '../../graphql/builder.ts';
import { localId } from '../../graphql/ids.ts';
import {
  approveBlueprint,
  rejectBlueprint,
  revokeApproval,
  submitBlueprint,
  withdrawBlueprint,
} from '../approval.ts';
import { copyBlueprint, createDraft, discardDraft, updateDraft } from '../drafts.ts';
import { BlueprintType } from './blueprint.ts';

builder.mutationFields((t) => {
  const returnsBlueprint = { type: BlueprintType, errors: {} };
  const id = t.arg.id({ required: true });
  return {
    createDraft: t.field({
      ...returnsBlueprint,
      description: "Enters an agenda or a grid by hand, as a new version for today's clinic.",
      args: {
        clinicId: t.arg.id({ required: true }),
        agenda: t.arg({ type: 'Agenda' }),
        regular: t.arg({ type: 'Grid' }),
        name: t.arg.string(),
        baseline: t.arg.boolean({
          description: 'Marks it as the schedule in use, in place of any earlier one.',
        }),
        weightProfileId: t.arg.id(),
        parentId: t.arg.id(),
        note: t.arg.string(),
      },
      resolve: (_, { clinicId, weightProfileId, parentId, ...input }, context) =>
        createDraft(context, localId(clinicId), {
          ...input,
          method: 'MANUAL',
          weightProfileId: localId(weightProfileId),
          parentId: localId(parentId),
        }),
    }),
    copyBlueprint: t.field({
      ...returnsBlueprint,
      description: "A new draft for today's clinic with the places of an earlier version.",
      args: { id },
      resolve: (_, { id }, context) => copyBlueprint(context, localId(id)),
    }),
    updateDraft: t.field({
      ...returnsBlueprint,
      args: {
        id,
        revision: t.arg.int({ required: true }),
        agenda: t.arg({ type: 'Agenda' }),
        regular: t.arg({ type: 'Grid' }),
        name: t.arg.string(),
        note: t.arg.string(),
      },
      resolve: (_, { id, ...edit }, context) => updateDraft(context, localId(id), edit),
    }),
    discardDraft: t.field({
      ...returnsBlueprint,
      description: 'Takes a draft off the lists. It can still be opened and copied.',
      args: { id },
      resolve: (_, { id }, context) => discardDraft(context, localId(id)),
    }),
    submitBlueprint: t.field({
      ...returnsBlueprint,
      description: 'Freezes a draft and asks for approval. Repeating it changes nothing.',
      args: {
        id,
        revision: t.arg.int({ description: 'Refuse if the draft has been edited since this revision.' }),
        proposedFrom: t.arg({ type: 'Date', description: 'The start date to ask for: today or later.' }),
        note: t.arg.string(),
      },
      resolve: (_, { id, ...input }, context) => submitBlueprint(context, localId(id), input),
    }),
    withdrawBlueprint: t.field({
      ...returnsBlueprint,
      args: { id },
      resolve: (_, { id }, context) => withdrawBlueprint(context, localId(id)),
    }),
    approveBlueprint: t.field({
      ...returnsBlueprint,
      args: { id, from: t.arg({ type: 'Date', required: true, description: 'Today or later.' }) },
      resolve: (_, { id, from }, context) => approveBlueprint(context, localId(id), from),
    }),
    revokeApproval: t.field({
      ...returnsBlueprint,
      description: 'Takes back an approval that has not started. The version ends as WITHDRAWN.',
      args: { id },
      resolve: (_, { id }, context) => revokeApproval(context, localId(id)),
    }),
    rejectBlueprint: t.field({
      ...returnsBlueprint,
      args: { id, reason: t.arg.string({ required: true }) },
      resolve: (_, { id, ...input }, context) => rejectBlueprint(context, localId(id), input),
    }),
  };
});
