import { addClinic, addDraft } from '../../support/api-fixtures.ts';
import { addProfile, planning } from './clinics.ts';
import { MEMBERS, type Row } from './runner/row.ts';

const settings = { method: 'AVERAGE' };

async function solve(department) {
  const { id: clinicId } = await addClinic(department);
  return { id: (await department.planner.mutate('startSolve', { clinicId, settings })).id };
}

export const rows: Row[] = [
  { covers: 'Query.solve', allow: MEMBERS, arrange: solve },
  { covers: 'node.Solve', allow: MEMBERS, arrange: solve },
  { covers: 'Subscription.solveUpdated', allow: MEMBERS, arrange: solve },
  planning('startSolve', async (department) => {
    const clinic = await addClinic(department);
    return {
      clinicId: clinic.id,
      weightProfileId: (await addProfile(department)).id,
      parentId: (await addDraft(department, clinic)).id,
      settings,
    };
  }),
  planning('stopSolve', solve),
  planning('cancelSolve', solve),
];
