import { readFileSync } from 'node:fs';
import { buildSchema, type GraphQLUnionType, getNamedType } from 'graphql';

const schema = buildSchema(readFileSync(new URL('../../apps/api/schema.graphql', import.meta.url), 'utf8'));

export interface Day {
  sequence: number;
  patients: { id: string }[];
  plan: { conflicts: unknown[]; visits: { patientId: string; appointment: { npSlot: number } }[] };
}

const DAY = `sequence unpublishedChanges
  patients { id reference discipline tumourType urgent notBefore finishBy pinnedSlot status }
  offered { id reference }
  plan {
    visits { patientId reference discipline waitMinutes appointment { npSlot np clinicianSlot clinician } }
    postponed { patientId reason } moves { patientId } conflicts { message }
    agendas { discipline number places overtime }
    totals { waiting overtime idle } listOrder { waiting overtime idle } longestWaitMinutes finish
  }`;

/** A session of a demo account, over HTTP. */
export async function signIn(url: string, account: string) {
  const post = (path: string, body: object, cookie = '') =>
    fetch(new URL(path, url), {
      method: 'POST',
      headers: { 'content-type': 'application/json', origin: url, cookie },
      body: JSON.stringify(body),
    });
  const session = await post('/api/auth/sign-in/demo', { email: `${account}@demo.example` });
  const cookie = session.headers
    .getSetCookie()
    .map((header) => header.split(';')[0])
    .join('; ');

  async function run(query: string, variables = {}) {
    const { data, errors } = await (await post('/graphql', { query, variables }, cookie)).json();
    const fault = errors?.[0]?.message ?? data.result.message;
    if (fault) throw new Error(fault);
    return data.result;
  }

  function mutate(name: string, variables: object, selection: string) {
    const field = schema.getMutationType()?.getFields()[name];
    if (!field) throw new Error(`No mutation ${name}`);
    const result = (getNamedType(field.type) as GraphQLUnionType)
      .getTypes()
      .find((type) => !/Error$/.test(type.name));
    const args = field.args.filter((arg) => arg.name in variables);
    return run(
      `mutation (${args.map((arg) => `$${arg.name}: ${arg.type}`)}) {
        result: ${name}(${args.map((arg) => `${arg.name}: $${arg.name}`)}) {
          ... on ${result} { ${selection} } ... on Error { message }
        }
      }`,
      variables,
    );
  }

  return {
    department: async (): Promise<string> =>
      (await run('{ result: viewer { departments { id } } }')).departments[0].id,
    create: async (name: string, args: object): Promise<string> => (await mutate(name, args, 'id')).id,
    changeDay: (name: string, args: object): Promise<Day> => mutate(name, args, DAY),
  };
}
