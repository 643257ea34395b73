import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { buildSchema, getIntrospectionQuery, parse } from 'graphql';
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { assertWithinLimits, QUERY_LIMITS } from '../../apps/api/src/graphql/limits.ts';
import { startApi, useApi } from '../support/api.ts';
import { addClinic, followSolve } from '../support/api-fixtures.ts';
import { dashboardOperations } from '../support/dashboard-operations.ts';

const api = useApi();
let department = null;
beforeAll(async () => {
  department = await api.addDepartment();
});

async function refusalOf(query, variables = {}) {
  const { data, errors } = await department.viewer.request(query, variables);
  expect(data).toBeUndefined();
  return errors[0].message;
}

const repeated = (count, text) => Array.from({ length: count }, (_, i) => text(i)).join(' ');

describe('an operation is refused', () => {
  test('when it is too deep', async () => {
    const parents = (count) =>
      `{ blueprint(id: "x") { ${'parent { '.repeat(count)} id ${'} '.repeat(count)} } }`;
    expect(await department.viewer.run(parents(10))).toBeNull();
    expect(await refusalOf(parents(11))).toBe('The query is 13 levels deep; the limit is 12.');
  });

  test('when it has too many aliases, also by way of fragments', async () => {
    expect(await refusalOf(`{ ${repeated(21, (i) => `a${i}: __typename`)} }`)).toContain('21 aliases');
    const doubling = repeated(40, (i) => `fragment F${i} on Query { ...F${i + 1} ...F${i + 1} }`);
    expect(await refusalOf(`{ ...F0 } ${doubling} fragment F40 on Query { a: __typename }`)).toContain(
      'aliases',
    );
  });

  test('when its pages multiply past the limit on cost', async () => {
    const query = `query ($n: Int = 100) { clinics(first: $n) { edges { node {
      blueprints(first: $n) { edges { node { id version } } } } } } }`;
    expect(await refusalOf(query)).toMatch(/^The query costs \d+; the limit is 25000/);
    expect(await department.viewer.run(query, { n: 20 })).toEqual({ edges: [] });
    expect(
      await refusalOf('{ blueprints(first: 100) { edges { node { evaluationToday { scenarios } } } } }'),
    ).toContain('costs');
  });

  test.each([101, -1])('when it asks for a page of %i', async (n) => {
    expect(await refusalOf('query ($n: Int) { clinics(last: $n) { edges { cursor } } }', { n })).toBe(
      'A page of clinics holds 0 to 100 records.',
    );
  });

  test('when it is too long', async () => {
    expect(await refusalOf(`{ ${'__typename '.repeat(2001)} }`)).toContain('2000 tokens');
  });

  test('also as a subscription', async () => {
    const query = `subscription { solveUpdated(id: "x") { ${repeated(21, (i) => `a${i}: id`)} } }`;
    const response = await department.viewer.fetch('/graphql', {
      method: 'POST',
      headers: { 'content-type': 'application/json', accept: 'text/event-stream' },
      body: JSON.stringify({ query }),
    });
    expect(await response.text()).toContain('21 aliases');
  });

  test('when its body is too large', async () => {
    const response = await department.viewer.fetch('/graphql', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ query: '{ __typename }', variables: { padding: 'x'.repeat(1024 * 1024) } }),
    });
    expect(response.status).toBe(413);
  });
});

test('introspection and every operation of the dashboard are within the limits', async () => {
  expect((await department.viewer.run(getIntrospectionQuery())).queryType.name).toBe('Query');
  const schema = buildSchema(readFileSync('apps/api/schema.graphql', 'utf8'));
  expect(Object.keys(dashboardOperations)).toContain('Inbox');
  for (const [name, text] of Object.entries(dashboardOperations)) {
    const document = parse(text, { maxTokens: QUERY_LIMITS.tokens });
    expect(
      () => assertWithinLimits({ schema, document, variableValues: { first: 100 } }),
      name,
    ).not.toThrow();
  }
});

test('a malformed cursor is an error of the caller', async () => {
  const { errors } = await department.viewer.request('{ clinics(after: "nonsense") { edges { cursor } } }');
  expect(errors[0].message).toContain('cursor');
});

test('answers carry security headers and a request id', async () => {
  const { headers } = await department.viewer.fetch('/graphql?query={__typename}');
  expect(Object.fromEntries(headers)).toMatchObject({
    'x-content-type-options': 'nosniff',
    'x-frame-options': 'DENY',
    'referrer-policy': 'no-referrer',
    'cache-control': 'no-store',
    'x-request-id': expect.stringMatching(/^[\w-]{36}$/),
  });
});

/** A server for one test, and the lines that it logs under a request id. */
async function startLoggedApi() {
  const logged = await startApi({ LOG_LEVEL: 'info' }, {}, { worker: false });
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  onTestFinished(() => logged.stop().finally(() => write.mockRestore()));
  const linesOf = (requestId) =>
    write.mock.calls.map(([line]) => String(line)).filter((line) => line.includes(requestId));
  return { logged, linesOf };
}

test('an internal error is masked, and logged under the request id without the values at fault', async () => {
  const { logged, linesOf } = await startLoggedApi();
  const { id, planner } = await logged.addDepartment();
  await logged.sql(`ALTER TABLE "WeightProfile" ADD CONSTRAINT broken CHECK (false)`);

  const { errors } = await logged
    .client({ ...planner.headers, 'x-request-id': 'request-1' })
    .request(`mutation {
    createWeightProfile(departmentId: "${id}", name: "Private", weights: { overtime: 1, waiting: 1, idle: 1 }) { __typename }
  }`);
  expect(errors).toMatchObject([
    { message: 'Unexpected error.', extensions: { code: 'INTERNAL_SERVER_ERROR' } },
  ]);
  const lines = linesOf('request-1');
  expect(lines.map((line) => JSON.parse(line))).toMatchObject([
    { level: 'error', path: ['createWeightProfile'] },
    { level: 'info', path: '/graphql', status: 200 },
  ]);
  expect(lines.join()).not.toContain('Private');
});

test.each([
  ['of known length', { 'content-length': '100' }],
  ['sent in chunks', {}],
])('a caller who leaves halfway through a body %s is no error of the server', async (_, length) => {
  const { logged, linesOf } = await startLoggedApi();

  const headers = { 'content-type': 'application/json', 'x-request-id': 'request-2', ...length };
  const leaving = request(`${logged.url}/graphql`, {
    method: 'POST',
    headers: { ...headers, expect: '100-continue' },
  });
  await once(leaving, 'continue');
  leaving.write('{"query":', () => leaving.destroy());
  await once(leaving, 'error');

  const lines = () => linesOf('request-2').map((line) => JSON.parse(line));
  await expect.poll(lines, { timeout: 30_000 }).toContainEqual(expect.objectContaining({ msg: 'request' }));
  expect(lines()).toMatchObject([{ level: 'info', status: 499 }]);
});

describe('metrics', () => {
  test('cover requests, the queue and solves', async () => {
    const department = await api.addDepartment();
    const { id: clinicId } = await addClinic(department);
    const { id } = await department.planner.mutate('startSolve', {
      clinicId,
      settings: { method: 'AVERAGE' },
    });
    await followSolve(department.viewer, id);
    const text = await (await api.client().fetch('/metrics')).text();
    expect(text).toMatch(
      /^clinic_blueprint_http_request_duration_seconds_count\{route="\/graphql",status="200"\} [1-9]/m,
    );
    expect(text).toContain('clinic_blueprint_queue_solves{queue="single",status="queued"} 0\n');
    expect(text).toContain('clinic_blueprint_solves_total{queue="single",status="done"} 1\n');
  });

  test('are refused through a proxy, and to anyone without the token once there is one', async () => {
    expect((await api.client({ 'x-forwarded-for': '127.0.0.2' }).fetch('/metrics')).status).toBe(401);
    const token = 'a token for the tests';
    const guarded = await startApi({ METRICS_TOKEN: token }, {}, { worker: false });
    onTestFinished(() => guarded.stop());
    const statusWith = async (headers) => (await guarded.client(headers).fetch('/metrics')).status;
    expect([await statusWith({}), await statusWith({ authorization: `Bearer ${token}` })]).toEqual([
      401, 200,
    ]);
  });
});

test('a subscriber who leaves is forgotten', async () => {
  const department = await api.addDepartment();
  const { id: clinicId, today } = await addClinic(department);
  await expect.poll(() => api.services.events.watchers).toBe(0);
  for await (const _ of department.viewer.subscribe(
    `subscription { clinicDayUpdated(clinicId: "${clinicId}", date: "${today}") { date } }`,
  )) {
    expect(api.services.events.watchers).toBe(1);
    break;
  }
  await expect.poll(() => api.services.events.watchers, { timeout: 30_000 }).toBe(0);
});
