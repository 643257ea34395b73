import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { addDays } from '@clinic-blueprint/solver/clinic';
import { followSolve } from '../support/api-fixtures.ts';
import { finish } from '../support/decision-fixtures.ts';
import { demoAtRest } from '../support/demo-at-rest.ts';
import { demoClient } from '../support/demo-client.ts';
import { cookiesOf, postJson, root } from '../support/processes.ts';

const MEASURES = '{ cost overtime waiting idle }';
const page = (fields: string) => `(first: 5) { edges { node { ${fields} } } }`;
const ofClinic = (fields: string) => `query ($clinicId: ID!) { clinic(id: $clinicId) { ${fields} } }`;

/** Questions whose answers are stored, not computed, and do not change as time passes. */
export const QUESTIONS = [
  `{ clinics${page('id name revision definition')} }`,
  '{ viewer { departments { name myRoles weightProfiles(first: 9) { edges { node { name weights { overtime waiting idle } } } } } } }',
  ofClinic(
    `blueprints${page(`version status method regular snapshot effectiveFrom author { name } evaluation { expected ${MEASURES} } comments${page('text')}`)}`,
  ),
  ofClinic(`solves${page('status settings { method } trace { cost } result { regular lowerBound bound }')}`),
  ofClinic(`studies${page('kind status solves { label result { regular } }')}`),
  ofClinic(`days${page('date counts { discipline patients }')}`),
  ofClinic('lastHistoryImport { patients clinicDays disciplines { name } }'),
  ofClinic('auditTrail(last: 5) { edges { node { action actorName summary createdAt } } }'),
  `query ($clinicId: ID!, $date: Date!) {
    clinicDay(clinicId: $clinicId, date: $date) {
      revision(number: 1) { plan { totals ${MEASURES} visits { discipline appointment { npTime } } } }
    }
  }`,
  `{ clinics${page(`blueprints${page('version agenda evaluation { realistic { cost days } }')}`)} }`,
  ofClinic('calendars { clinicianId createdAt }'),
  'query ($blueprintId: ID!) { stressTests(blueprintId: $blueprintId) { status simulation { cost { mean } } } }',
];

async function succeeded(response: Response) {
  if (!response.ok) throw new Error(await response.text());
}

/** Works in a demo hospital until every table has rows. Gives what is needed to ask about it later. */
export async function populate(url: string) {
  await demoAtRest(url);
  const [planner, manager, scheduler, administrator] = await Promise.all(
    ['planner', 'manager', 'scheduler', 'administrator'].map((account) => demoClient(url, account)),
  );
  async function change(client, name: string, args: object, selection = '') {
    const result = await client.mutate(name, args, selection);
    if (result.__typename.endsWith('Error')) throw new Error(`${name}: ${result.message}`);
    return result;
  }
  const { edges } = await planner.run(
    '{ clinics(first: 9) { edges { node { id name upcomingDate department { id } } } } }',
  );
  const {
    id: clinicId,
    upcomingDate: date,
    department,
  } = edges.find(({ node }) => /current/.test(node.name)).node;

  const solve = await change(planner, 'startSolve', { clinicId });
  const { id: blueprintId } = (await followSolve(planner, solve.id, 'blueprint { id }')).at(-1).blueprint;
  await finish(planner, await change(planner, 'startStressTest', { blueprintId, days: 20 }));
  const variants = [{ label: 'Fewer patients', patients: 8 }];
  await finish(planner, await change(planner, 'startWhatIf', { clinicId, variants }));
  await change(planner, 'submitBlueprint', { id: blueprintId });
  await change(manager, 'commentOnBlueprint', { id: blueprintId, text: 'Illustrative: ça marche 👍' });

  const patients = ['Surgery', 'Radiotherapy'].map((discipline, i) => ({ reference: `00${i}`, discipline }));
  const { sequence } = await change(scheduler, 'addDayPatients', { clinicId, date, patients }, 'sequence');
  await change(scheduler, 'publishDayPlan', { clinicId, date, sequence });

  const nextWeek = addDays(date, 7);
  await change(planner, 'addLeave', { clinicId, staffId: 'Surgery 2', first: nextWeek });
  await change(planner, 'setBoardList', { clinicId, date: nextWeek, patients: 9 });
  await change(planner, 'createCalendarAddress', { clinicId, clinicianId: 'Surgery 1' });

  const body = new FormData();
  body.set('file', new File([readFileSync(join(root, 'examples/history.csv'))], 'history.csv'));
  await succeeded(await planner.fetch(`/files/clinics/${clinicId}/history`, { method: 'POST', body }));

  const invite = (email: string) =>
    change(
      administrator,
      'invitePerson',
      { departmentId: department.id, name: 'Invited viewer', email, roles: ['VIEWER'] },
      'url',
    );
  const person = { email: 'joined@hospital.example', password: 'only for this fixture' };
  const token = new URL((await invite(person.email)).url).hash.slice(1);
  const joined = await postJson(`${url}/api/auth/sign-in/link`, { token, ...person });
  await succeeded(joined);
  const session = { cookie: cookiesOf(joined), origin: url };
  await succeeded(
    await postJson(`${url}/api/auth/second-factor/offer`, { currentPassword: person.password }, session),
  );
  for (const required of [true, false]) await change(administrator, 'requireSecondFactor', { required });
  await change(administrator, 'setReferencePattern', { pattern: '[0-9]+' });
  const groups = [{ group: 'oncology-viewers', role: 'VIEWER' }];
  await change(administrator, 'setGroupRoles', { departmentId: department.id, groups });
  await invite('invited@hospital.example');
  const key = await change(
    planner,
    'createApiKey',
    { departmentId: department.id, name: 'Reports', role: 'PLANNER' },
    'token',
  );

  return { credentials: { person, apiKey: key.token }, variables: { clinicId, blueprintId, date } };
}
