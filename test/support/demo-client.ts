import { apiClient } from './api-client.ts';
import { cookiesOf, postJson } from './processes.ts';

/** A client that is signed in to a `serve --demo`, as `planner`, `manager` and so on. */
export async function demoClient(url: string, account: string) {
  const signedIn = await postJson(`${url}/api/auth/sign-in/demo`, { email: `${account}@demo.example` });
  if (!signedIn.ok) throw new Error(await signedIn.text());
  return apiClient(url, { cookie: cookiesOf(signedIn) });
}
