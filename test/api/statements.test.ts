import { addDays } from '@clinic-blueprint/solver';
import pg from 'pg';
import { beforeAll, expect, test, vi } from 'vitest';
import { useApi } from '../support/api.ts';
import { addApproved, addClinic, addProposal } from '../support/api-fixtures.ts';
import { dashboardOperations } from '../support/dashboard-operations.ts';
import { dayOf, SMALL_CLINIC, surgery } from '../support/day-fixtures.ts';

const api = useApi({}, {}, { worker: false });

/** A department in which every list is `length` long, or longer. */
async function departmentOf(length) {
  const department = await api.addDepartment();
  const { planner, manager, scheduler } = department;
  const clinic = await addClinic(department, SMALL_CLINIC);
  const proposal = await addProposal(department, clinic);
  for (let i = 0; i < length; i++) {
    const other = await addClinic(department, SMALL_CLINIC);
    await addApproved(department, other);
    await addProposal(department, other);
    const date = addDays(clinic.today, i);
    await addApproved(department, clinic, { from: date });
    await dayOf(scheduler, { clinicId: clinic.id, date }).add(surgery(`P${i}`));
    await planner.mutate('startSolve', { clinicId: clinic.id, settings: { seed: i } });
    await manager.mutate('commentOnBlueprint', { id: proposal.id, text: 'A comment' });
  }
  return { department, clinic, proposal };
}

let [short, long] = [];
beforeAll(async () => {
  [short, long] = await Promise.all([departmentOf(2), departmentOf(7)]);
});

async function statementsOf(name, { department, clinic, proposal }) {
  const id = name === 'Thread' ? proposal.id : clinic.id;
  const variables = {
    id,
    clinicId: clinic.id,
    departmentId: department.id,
    first: 25,
    archived: false,
    planner: true,
  };
  const query = vi.spyOn(pg.Client.prototype, 'query');
  try {
    await department.manager.run(dashboardOperations[name], variables);
    // The job queue polls on the side; the statements of a request all name the application's tables.
    return query.mock.calls.filter(([statement]) => (statement.text ?? statement).includes('"public".'))
      .length;
  } finally {
    query.mockRestore();
  }
}

test.each([
  'ClinicList',
  'UpcomingDays',
  'WaitingBlueprints',
  'Inbox',
  'Versions',
  'RecentSolves',
  'ClinicDays',
  'ClinicAudit',
  'Thread',
])('the number of SQL statements of %s does not grow with its list', async (name) => {
  const few = await statementsOf(name, short);
  expect(few).toBeGreaterThan(0);
  expect(await statementsOf(name, long)).toBe(few);
});
