import { createHmac } from 'node:crypto';
import { createClient } from 'graphql-sse';

export type Member = ReturnType<typeof memberOf>;

/** The signed-in member of one department of the benchmark's hospital. */
export function memberOf(department: number, url: string, secret: string) {
  const token = `token${department}`;
  const signed = `${token}.${createHmac('sha256', secret).update(token).digest('base64')}`;
  const headers = { cookie: `clinic-blueprint.session_token=${encodeURIComponent(signed)}` };

  async function run<Data>(query: string, variables: object = {}): Promise<Data> {
    const response = await fetch(`${url}/graphql`, {
      method: 'POST',
      headers: { ...headers, 'content-type': 'application/json' },
      body: JSON.stringify({ query, variables }),
    });
    const { data, errors } = await response.json();
    if (errors || Object.values(data).includes(null))
      throw new Error(`${query}\n${JSON.stringify(errors ?? data)}`);
    return data;
  }

  async function create(mutation: string, variables: object): Promise<string> {
    const { result } = await run<{ result: { id?: string; message?: string } }>(mutation, variables);
    if (!result.id) throw new Error(result.message);
    return result.id;
  }

  const RESULT = '{ ... on Node { id } ... on Error { message } }';
  return {
    department,
    run,
    createClinic: (definition: object) =>
      create(
        `mutation ($definition: ClinicFile!) { result: createClinic(departmentId: "Department_d${department}", definition: $definition) ${RESULT} }`,
        { definition },
      ),
    startSolve: (clinicId: string, settings: object) =>
      create(
        `mutation ($clinicId: ID!, $settings: SolveSettingsInput) { result: startSolve(clinicId: $clinicId, settings: $settings) ${RESULT} }`,
        { clinicId, settings },
      ),
    stopSolve: (id: string) => create(`mutation ($id: ID!) { result: stopSolve(id: $id) ${RESULT} }`, { id }),

    /** Follows a solve to its end, and gives the last status that arrived. */
    async follow(query: string, id: string, onEvent?: () => void): Promise<string | undefined> {
      const client = createClient({ url: `${url}/graphql`, headers, retryAttempts: 0 });
      let status: string | undefined;
      for await (const { data } of client.iterate<Record<string, { status: string }>>({
        query,
        variables: { id },
      })) {
        status = Object.values(data ?? {})[0]?.status;
        onEvent?.();
      }
      return status;
    },
  };
}
