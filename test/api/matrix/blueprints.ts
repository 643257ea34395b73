import { addApproved, addClinic, addDraft, addProposal } from '../../support/api-fixtures.ts';
import { addProfile, planning } from './clinics.ts';
import { MEMBERS, type Row } from './runner/row.ts';

const version =
  (add, args = {}) =>
  async (department) => ({ id: (await add(department, await addClinic(department))).id, ...args });

export const rows: Row[] = [
  { covers: 'Query.blueprint', allow: MEMBERS, arrange: version(addDraft) },
  { covers: 'node.Blueprint', allow: MEMBERS, arrange: version(addDraft) },
  {
    covers: 'Query.blueprints',
    allow: MEMBERS,
    async arrange(department) {
      await version(addDraft)(department);
      return { departmentId: department.id, latestOnly: true };
    },
  },
  planning('createDraft', async (department) => {
    const clinic = await addClinic(department);
    const { id: parentId, regular } = await addDraft(department, clinic);
    return { clinicId: clinic.id, regular, parentId, weightProfileId: (await addProfile(department)).id };
  }),
  planning('copyBlueprint', version(addDraft)),
  planning('updateDraft', version(addDraft, { revision: 1, note: 'A note' })),
  planning('discardDraft', version(addDraft)),
  {
    covers: 'Query.outdatedBlueprints',
    allow: MEMBERS,
    async arrange(department) {
      const { id, revision, definition, ...clinic } = await addClinic(department);
      await addApproved(department, { id, definition, ...clinic });
      await department.planner.mutate('saveClinic', {
        id,
        revision,
        definition: { ...definition, nursePractitioners: 2 },
      });
      return { departmentId: department.id };
    },
  },
  planning('submitBlueprint', version(addDraft)),
  {
    covers: 'Mutation.revokeApproval',
    allow: ['manager'],
    arrange: version((department, clinic) => addApproved(department, clinic, { from: '2999-01-01' })),
  },
  planning('withdrawBlueprint', version(addProposal)),
  {
    covers: 'Mutation.approveBlueprint',
    allow: ['manager'],
    arrange: version(addProposal, { from: '2999-01-01' }),
  },
  {
    covers: 'Mutation.rejectBlueprint',
    allow: ['manager'],
    arrange: version(addProposal, { reason: 'Too idle' }),
  },
  {
    covers: 'Mutation.commentOnBlueprint',
    allow: ['planner', 'manager'],
    arrange: version(addProposal, { text: 'Why?' }),
  },
];
