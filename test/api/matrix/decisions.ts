import { addClinic, addDraft, followSolve } from '../../support/api-fixtures.ts';
import { addClinicWithPast, finish } from '../../support/decision-fixtures.ts';
import { MEMBERS, type Row } from './runner/row.ts';

const ANALYSTS = ['planner', 'manager'] as const;

const clinic = async (department) => ({ clinicId: (await addClinic(department)).id });
const past = async (department, api) => ({ clinicId: (await addClinicWithPast(department, api)).id });
const draft = async (department) => ({
  blueprintId: (await addDraft(department, await addClinic(department))).id,
});

async function study(department) {
  return { id: (await department.planner.mutate('startCompletion', await draft(department))).id };
}

async function analysis(department) {
  const args = { ...(await draft(department)), days: 2 };
  return { id: (await department.planner.mutate('startStressTest', args)).id };
}

export const rows: Row[] = [
  { covers: 'Query.study', allow: MEMBERS, arrange: study },
  { covers: 'node.Study', allow: MEMBERS, arrange: study },
  { covers: 'Subscription.studyUpdated', allow: MEMBERS, arrange: study },
  { covers: 'Mutation.cancelStudy', allow: ['planner'], arrange: study },
  { covers: 'Mutation.startTradeOff', allow: ['planner'], arrange: clinic },
  {
    covers: 'Mutation.draftTradeOff',
    allow: ['planner'],
    async arrange(department) {
      const { planner } = department;
      const { id, solves } = await planner.mutate('startTradeOff', await clinic(department), 'solves { id }');
      await followSolve(planner, solves[0].id);
      await planner.mutate('cancelStudy', { id });
      return { solveId: solves[0].id };
    },
  },
  {
    covers: 'Mutation.startWhatIf',
    allow: ['planner'],
    async arrange(department) {
      const profile = await department.planner.mutate('createWeightProfile', {
        departmentId: department.id,
        name: 'Short waits',
        weights: { overtime: 1, waiting: 4, idle: 1 },
      });
      const variants = [{ label: 'Another NP', nursePractitioners: 1 }];
      return { ...(await clinic(department)), variants, weightProfileId: profile.id };
    },
  },
  { covers: 'Mutation.startCompletion', allow: ['planner'], arrange: draft },
  {
    covers: 'Query.bestSolve',
    allow: MEMBERS,
    async arrange(department) {
      const args = await draft(department);
      await finish(department.planner, await department.planner.mutate('startCompletion', args));
      return args;
    },
  },
  {
    covers: 'Query.blueprintPreview',
    allow: MEMBERS,
    arrange: draft,
  },

  { covers: 'Query.analysis', allow: MEMBERS, arrange: analysis },
  { covers: 'node.Analysis', allow: MEMBERS, arrange: analysis },
  { covers: 'Subscription.analysisUpdated', allow: MEMBERS, arrange: analysis },
  { covers: 'Mutation.cancelAnalysis', allow: ANALYSTS, arrange: analysis },
  {
    covers: 'Mutation.startStressTest',
    allow: ANALYSTS,
    arrange: async (department) => ({ ...(await draft(department)), days: 2 }),
  },
  {
    covers: 'Query.stressTests',
    allow: MEMBERS,
    async arrange(department) {
      const args = await draft(department);
      await department.planner.mutate('startStressTest', { ...args, days: 2 });
      return args;
    },
  },

  { covers: 'Query.drift', allow: MEMBERS, arrange: past },
  {
    covers: 'Query.driftFlags',
    allow: MEMBERS,
    async arrange(department, api) {
      await addClinicWithPast(department, api, { age: 400, days: [] });
      return { departmentId: department.id };
    },
  },
  { covers: 'Mutation.checkDrift', allow: ANALYSTS, arrange: past },
  {
    covers: 'Mutation.redesignFromHistory',
    allow: ['planner'],
    arrange: async (department, api) => ({ ...(await past(department, api)), revision: 1 }),
  },
];
