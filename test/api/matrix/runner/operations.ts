import { readFileSync } from 'node:fs';
import { buildSchema, type GraphQLInterfaceType, getNamedType, isLeafType, isUnionType } from 'graphql';
import { routes as fileRoutes } from '../../../../apps/api/dist/files/routes.js';
import type { Row } from './row.ts';

export const schema = buildSchema(
  readFileSync(new URL('../../../../apps/api/schema.graphql', import.meta.url), 'utf8'),
);

export const nodeTypes = schema.getPossibleTypes(schema.getType('Node') as GraphQLInterfaceType);

/** Every way in to a department's data. `Query.node` counts once for each type that it can give. */
export function allOperations(): string[] {
  const fields = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()].flatMap(
    (root) => Object.keys(root.getFields()).map((name) => `${root.name}.${name}`),
  );
  const routes = fileRoutes.routes
    .filter(({ method }) => method !== 'ALL')
    .map(({ method, path }) => `${method} /files${path}`);
  const nodes = nodeTypes.map(({ name }) => `node.${name}`);
  return [...new Set([...fields.filter((name) => name !== 'Query.node'), ...nodes, ...routes])];
}

export const changesData = ({ covers }: Row) => /^(Mutation\.|POST |PUT |DELETE )/.test(covers);

export interface Answer {
  /** `allowed`, `absent`, `forbidden` or `unauthenticated`; else what went wrong. */
  outcome: string;
  /** All that the caller learns from a refusal. */
  said?: unknown;
}

const OUTCOMES = {
  NotFoundError: 'absent',
  NOT_FOUND: 'absent',
  404: 'absent',
  ForbiddenError: 'forbidden',
  FORBIDDEN: 'forbidden',
  403: 'forbidden',
  UNAUTHENTICATED: 'unauthenticated',
  401: 'unauthenticated',
};

const refusal = (code, said): Answer => ({ outcome: OUTCOMES[code] ?? JSON.stringify(said), said });

export async function attempt(client, row: Row, args, department): Promise<Answer> {
  if (row.covers.includes(' /')) return attemptRoute(client, row, args);
  const query = documentOf(row, args);
  const response = row.covers.startsWith('Subscription.')
    ? await firstEvent(client.subscribe(query, args))
    : await client.request(query, args);
  if (response.errors) return refusal(response.errors[0].extensions?.code, response);
  const { value } = response.data;
  if (value?.__typename?.endsWith('Error')) return refusal(value.__typename, response);
  const shows = row.shows
    ? row.shows(value, department)
    : value !== null && (value.edges ?? value).length !== 0;
  return { outcome: shows ? 'allowed' : 'absent', said: response };
}

async function firstEvent(events) {
  for await (const event of events) return event;
  throw new Error('The stream ended without an event.');
}

function documentOf({ covers, select }: Row, args): string {
  const [root, name] = covers.startsWith('node.') ? ['Query', 'node'] : covers.split('.');
  const field = schema.getType(root).getFields()[name];
  const used = field.args.filter((arg) => arg.name in args);
  const list = (items) => (items.length > 0 ? `(${items})` : '');
  const variables = list(used.map((arg) => `$${arg.name}: ${arg.type}`));
  const call = list(used.map((arg) => `${arg.name}: $${arg.name}`));
  const selection = select ? `{ ${select} }` : defaultSelection(getNamedType(field.type));
  return `${root.toLowerCase()} ${variables} { value: ${name}${call} ${selection} }`;
}

function defaultSelection(type): string {
  if (isLeafType(type)) return '';
  if (isUnionType(type)) return '{ __typename ... on Error { message } }';
  return 'edges' in type.getFields() ? '{ edges { cursor } }' : '{ __typename }';
}

async function attemptRoute(client, { covers }: Row, { body, headers, ...args }): Promise<Answer> {
  const [method, pattern] = covers.split(' ');
  const query = new URLSearchParams(args);
  const path = pattern.replace(/:(\w+)(\{.*?\}(?=\/|$))?/g, (_, name) => {
    query.delete(name);
    return encodeURIComponent(args[name]);
  });
  const response = await client.fetch(`${path}?${query}`, { method, body, headers });
  const text = await response.text();
  return response.ok ? { outcome: 'allowed' } : refusal(response.status, { status: response.status, text });
}
