import { setTimeout } from 'node:timers/promises';
import { cookiesOf, postJson } from './processes.ts';

/** A fresh demo checks its history for drift. Waits until that has ended. */
export async function demoAtRest(url: string): Promise<void> {
  const email = 'planner@demo.example';
  const session = await postJson(`${url}/api/auth/sign-in/demo`, { email }, { origin: url });
  const headers = { cookie: cookiesOf(session), origin: url };
  for (;;) {
    const answer = await postJson(`${url}/graphql`, { query: '{ driftFlags { savingMinutes } }' }, headers);
    const { data } = (await answer.json()) as { data: { driftFlags: { savingMinutes: number | null }[] } };
    if (data.driftFlags.some(({ savingMinutes }) => savingMinutes !== null)) return;
    await setTimeout(250);
  }
}
