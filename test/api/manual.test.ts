import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { addDays } from '@clinic-blueprint/solver';
import { expect, test } from 'vitest';
import { useApi } from '../support/api.ts';
import { cookiesOf, postJson } from '../support/processes.ts';

const api = useApi({}, { demo: true });

/** Each example in the manual, with the answer that is printed after it, if any. */
const examples = [
  ...readFileSync('docs/api.md', 'utf8').matchAll(/```(sh|graphql)\n([^`]+)```(?:\s+```json\n([^`]+)```)?/g),
].map(([, language, text, answer]) => ({ language, text, answer: JSON.parse(answer ?? '{}') }));

async function keyOf(role) {
  const session = await postJson(
    `${api.url}/api/auth/sign-in/demo`,
    { email: `${role}@demo.example` },
    { origin: api.url },
  );
  const person = api.client({ cookie: cookiesOf(session) });
  const { departments } = await person.run('{ viewer { departments { id } } }');
  return (
    await person.mutate(
      'createApiKey',
      { departmentId: departments[0].id, name: 'Manual', role: role.toUpperCase() },
      'token',
    )
  ).token;
}

test('the examples in docs/api.md give what it says', async () => {
  const keys = {
    planner: await keyOf('planner'),
    Approve: await keyOf('manager'),
    Plan: await keyOf('scheduler'),
  };
  const variables = {};

  async function run({ language, text }) {
    if (language === 'sh') {
      const { stdout } = await promisify(execFile)('sh', ['-c', text], {
        env: { PATH: process.env.PATH, URL: api.url, KEY: keys.planner },
      });
      return JSON.parse(stdout);
    }
    const [kind, name] = text.split(/\W/);
    const client = api.client({ authorization: `Bearer ${keys[name] ?? keys.planner}` });
    return kind === 'subscription'
      ? (await Array.fromAsync(client.subscribe(text, variables))).at(-1)
      : client.request(text, variables);
  }

  expect(examples).toHaveLength(8);
  for (const example of examples) {
    const { data, errors } = await run(example);
    expect(errors, example.text).toBeUndefined();
    expect(data, example.text).toMatchObject(example.answer);
    const clinic = data.clinics?.edges.find(({ node }) => node.name === 'HPB clinic, current size').node;
    if (clinic) Object.assign(variables, { clinicId: clinic.id, date: addDays(clinic.today, 7) });
    variables.solveId ??= data.startSolve?.id;
    variables.blueprintId ??= data.solveUpdated?.blueprint.id;
  }
});
