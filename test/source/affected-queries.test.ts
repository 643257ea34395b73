import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DEPENDENCIES, isAffected } from '../../apps/web/src/lib/affected.ts';
import { dashboardOperations } from '../support/dashboard-operations.ts';

const schema = readFileSync(join(import.meta.dirname, '../../apps/api/schema.graphql'), 'utf8');
const queries = Object.keys(dashboardOperations).filter((name) =>
  dashboardOperations[name]?.includes(`query ${name}`),
);
const affectedBy = (type: string) => queries.filter((query) => isAffected(query, type));

test('the table names queries of the dashboard, each once, and types that a mutation answers with', () => {
  const listed = DEPENDENCIES.flatMap((each) => each.queries);
  expect(listed.filter((name, i) => !queries.includes(name) || listed.indexOf(name) < i)).toEqual([]);
  const answers = [...schema.matchAll(/^union \w+Result = (.*)$/gm)].flatMap(([, all]) => all?.split(' | '));
  expect(DEPENDENCIES.flatMap((each) => each.changedBy).filter((type) => !answers.includes(type))).toEqual(
    [],
  );
});

test('an approval reaches what the server derives from it, and not the account', () => {
  expect(affectedBy('Blueprint')).toEqual(
    expect.arrayContaining(['InboxCount', 'ComingDays', 'ClinicAudit']),
  );
  expect(affectedBy('Blueprint')).not.toContain('Viewer');
});

test('refused input affects nothing, and a sign that the page is behind affects everything', () => {
  expect(affectedBy('InputError')).toEqual([]);
  for (const type of ['StaleError', 'ConflictError', 'RequestError', 'Member'])
    expect(affectedBy(type)).toEqual(queries);
});
