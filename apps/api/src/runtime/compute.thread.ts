import { InputError, type InputIssue } from '@clinic-blueprint/solver/clinic';

const LIBRARIES = {
  solver: () => import('@clinic-blueprint/solver'),
  files: () => import('@clinic-blueprint/files'),
};

export type Libraries = { [Name in keyof typeof LIBRARIES]: Awaited<ReturnType<(typeof LIBRARIES)[Name]>> };

export interface Task {
  library: keyof Libraries;
  name: string;
  args: unknown[];
}

/** An error loses its class between threads, so bad input travels as a value. */
export type Outcome = { value: unknown } | { issues: InputIssue[] };

export default async function run({ library, name, args }: Task): Promise<Outcome> {
  const target = Reflect.get(await LIBRARIES[library](), name) as (...args: unknown[]) => unknown;
  try {
    return { value: await target(...args) };
  } catch (error) {
    if (error instanceof InputError) return { issues: error.issues };
    throw error;
  }
}
