import { addClinic, exampleClinic } from '../../support/api-fixtures.ts';
import { MEMBERS, type Row } from './runner/row.ts';

const definition = exampleClinic('two-disciplines');
const profile = { name: 'Short waits', weights: { overtime: 1, waiting: 4, idle: 1 } };

const clinic = async (department) => ({ id: (await addClinic(department)).id });

export const addProfile = async ({ id, planner }) => ({
  id: (await planner.mutate('createWeightProfile', { departmentId: id, ...profile })).id,
});

export const planning = (name, arrange): Row => ({ covers: `Mutation.${name}`, allow: ['planner'], arrange });

export const rows: Row[] = [
  { covers: 'Query.clinic', allow: MEMBERS, arrange: clinic },
  { covers: 'node.Clinic', allow: MEMBERS, arrange: clinic },
  {
    covers: 'Query.clinics',
    allow: MEMBERS,
    async arrange(department) {
      await addClinic(department);
      return { departmentId: department.id };
    },
  },
  planning('createClinic', ({ id }) => ({ departmentId: id, definition })),
  planning('saveClinic', async (department) => ({ ...(await clinic(department)), revision: 1, definition })),
  planning('setClinicArchived', async (department) => ({ ...(await clinic(department)), archived: true })),

  { covers: 'node.WeightProfile', allow: MEMBERS, arrange: addProfile },
  planning('createWeightProfile', ({ id }) => ({ departmentId: id, ...profile })),
  planning('saveWeightProfile', async (department) => ({
    ...(await addProfile(department)),
    revision: 1,
    ...profile,
  })),
  planning('setWeightProfileArchived', async (department) => ({
    ...(await addProfile(department)),
    archived: true,
  })),
];
