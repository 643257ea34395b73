import { randomUUID } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { getNamedType, isAbstractType, isLeafType } from 'graphql';
import { describe, expect, test } from 'vitest';
import { useApi } from '../../support/api.ts';
import { allOperations, attempt, changesData, nodeTypes, schema } from './runner/operations.ts';
import { EVERYONE, MEMBERS, type Row, type Who } from './runner/row.ts';

/** Each other file in this folder exports the `rows` of one subject. */
const subjects: [string, Row[]][] = await Promise.all(
  readdirSync(import.meta.dirname)
    .filter((file) => /^[\w-]+\.ts$/.test(file))
    .map(async (file) => [file.replace('.ts', ''), (await import(`${import.meta.dirname}/${file}`)).rows]),
);

const api = useApi();

const ID = /^[A-Z][A-Za-z]+_[\w-]+$/;
const ALL_ROLES = MEMBERS.map((role) => role.toUpperCase());

interface Caller {
  who: Who;
  byKey?: boolean;
}

const CALLERS: Caller[] = [
  ...EVERYONE.map((who) => ({ who })),
  ...[...MEMBERS, 'stranger' as const].map((who) => ({ who, byKey: true })),
];

const nameOf = ({ who, byKey }: Caller) => (byKey ? `${who}'s key` : who);
const isMember = (who: Who) => MEMBERS.some((member) => member === who);

function expectedOutcome({ allow, refusesKeys, isPublic }: Row, { who, byKey }: Caller): string {
  if (allow.includes(who)) return byKey && refusesKeys ? 'forbidden' : 'allowed';
  if (who === 'signed out') return isPublic ? 'absent' : 'unauthenticated';
  const isAdministration = !allow.some(isMember);
  return isMember(who) || isAdministration ? 'forbidden' : 'absent';
}

async function stage(row: Row) {
  const department = await api.addDepartment();
  return { department, args: (await row.arrange?.(department, api)) ?? {} };
}

/** Every caller holds more than they should be able to use: roles elsewhere, or more roles than their key. */
async function clientOf({ who, byKey }: Caller, department, elsewhere = undefined) {
  if (who === 'signed out') return api.client();
  if (who === 'administrator') return api.addPerson('Administrator', { isAdministrator: true });
  const other = elsewhere ?? {
    departmentId: (await api.db.department.create({ data: { name: randomUUID() } })).id,
  };
  const rolesHere = byKey ? ALL_ROLES : who === 'stranger' ? [] : [who.toUpperCase()];
  const person = await api.addPerson(who, {
    isAdministrator: Boolean(byKey),
    memberships: {
      createMany: {
        data: [
          ...rolesHere.map((role) => ({ role, departmentId: department.departmentId })),
          ...ALL_ROLES.map((role) => ({ role, departmentId: other.departmentId })),
        ],
      },
    },
  });
  if (!byKey) return person;
  const [{ departmentId }, role] = who === 'stranger' ? [other, 'MANAGER'] : [department, who.toUpperCase()];
  const key = { departmentId: `Department_${departmentId}`, role, name: 'Key' };
  const { token } = await person.mutate('createApiKey', key, 'token');
  return { ...api.client({ authorization: `Bearer ${token}` }), userId: person.userId };
}

const idsIn = (args) => Object.keys(args).filter((name) => ID.test([args[name]].flat()[0]));

/** The same arguments, with the named ids replaced by ids that no record has. */
function withUnknown(args, names: string[]) {
  const unknown = (id) => (Array.isArray(id) ? id.map(unknown) : id.replace(/_.*/, `_${randomUUID()}`));
  return { ...args, ...Object.fromEntries(names.map((name) => [name, unknown(args[name])])) };
}

/** Tries each refusal on one department, and then lets those who may do it prove the arguments good. */
async function checkCallers(row: Row) {
  const expected = Object.fromEntries(
    CALLERS.map((caller) => [nameOf(caller), expectedOutcome(row, caller)]),
  );
  const isAllowed = (caller) => Number(expected[nameOf(caller)] === 'allowed');
  const outcomes = {};
  let staged = null;
  for (const caller of CALLERS.toSorted((a, b) => isAllowed(a) - isAllowed(b))) {
    staged ??= await stage(row);
    const { department, args } = staged;
    const client = await clientOf(caller, department);
    const answer = await attempt(client, row, args, department);
    outcomes[nameOf(caller)] = answer.outcome;
    if (answer.outcome === 'absent') {
      const unknown = await attempt(client, row, withUnknown(args, idsIn(args)), department);
      expect(answer.said, `${nameOf(caller)} can tell it from a record that does not exist`).toEqual(
        unknown.said,
      );
    }
    if (!changesData(row)) continue;
    if (answer.outcome === 'allowed') staged = null;
    else if (client.userId) {
      const changes = await api.db.auditEvent.count({ where: { actorId: client.userId } });
      expect(changes, `${nameOf(caller)} was refused but changed something`).toBe(caller.byKey ? 1 : 0);
    }
  }
  expect(outcomes).toEqual(expected);
}

/** An operation that takes several ids must check each, or a nested field would show the foreign record. */
async function checkMixedIds(row: Row) {
  const who = row.allow.find(isMember);
  if (!who) return;
  const { department, args } = await stage(row);
  if (idsIn(args).length < 2) return;
  const foreign = await stage(row);
  const client = await clientOf({ who }, department);
  const memberOfBoth = await clientOf({ who }, department, foreign.department);
  for (const name of idsIn(args)) {
    const mixed = { ...args, [name]: foreign.args[name] };
    const answer = await attempt(client, row, mixed, department);
    expect(answer.outcome, `with another department's ${name}`).not.toBe('allowed');
    expect(answer.said).toEqual((await attempt(client, row, withUnknown(args, [name]), department)).said);
    if (!changesData(row)) continue;
    const { outcome } = await attempt(memberOfBoth, row, mixed, department);
    expect(outcome, `a member of both ties two departments together through ${name}`).not.toBe('allowed');
  }
}

describe.each(subjects)('%s', (_, rows) => {
  test.each(rows.map((row) => [row.covers, row]))('%s', async (_, row) => {
    await checkCallers(row);
    await checkMixedIds(row);
  });
});

test('every operation has a row, and every row an operation', () => {
  const covered = new Set(subjects.flatMap(([, rows]) => rows.map(({ covers }) => covers)));
  expect([...covered].sort()).toEqual(allOperations().sort());
});

function reachableFrom(type, seen = new Set<string>()): Set<string> {
  if (isLeafType(type) || seen.has(type.name)) return seen;
  seen.add(type.name);
  const next = isAbstractType(type)
    ? schema.getPossibleTypes(type)
    : Object.values(type.getFields()).map((field) => getNamedType(field.type));
  for (const each of next) reachableFrom(each, seen);
  return seen;
}

// People and administration span departments, so a nested field there would be a way round every row above.
test.each(['User', 'Member', 'Administration', 'AccountLink', 'SignInOptions'])(
  "no nested field leads from %s to a department's records",
  (name) => {
    const reachable = reachableFrom(schema.getType(name));
    expect(nodeTypes.map((type) => type.name).filter((type) => reachable.has(type))).toEqual([]);
  },
);
