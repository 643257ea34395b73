import { readFileSync } from 'node:fs';
import { averageBlueprint, parseClinic } from '@clinic-blueprint/solver';
import { expect } from 'vitest';

export const exampleClinic = (name) =>
  JSON.parse(readFileSync(new URL(`../../examples/clinics/${name}.json`, import.meta.url), 'utf8'));

const made = (result) => {
  if (result.__typename.endsWith('Error')) throw new Error(result.message);
  return result;
};

/** A clinic of the department: `{ id, revision, today, definition }`. */
export async function addClinic({ id, planner }, definition = exampleClinic('two-disciplines')) {
  return made(
    await planner.mutate('createClinic', { departmentId: id, definition }, 'revision today definition'),
  );
}

/** A draft, by default with the average-scenario grid: `{ id, version, revision, regular }`. */
export async function addDraft(
  { planner },
  clinic,
  regular = averageBlueprint(parseClinic(clinic.definition)).regular,
) {
  return made(
    await planner.mutate('createDraft', { clinicId: clinic.id, regular }, 'version revision regular'),
  );
}

export async function addProposal(department, clinic, regular = undefined) {
  const draft = await addDraft(department, clinic, regular);
  made(await department.planner.mutate('submitBlueprint', { id: draft.id }));
  return draft;
}

export async function addApproved(department, clinic, { from = clinic.today, regular = undefined } = {}) {
  const proposal = await addProposal(department, clinic, regular);
  made(await department.manager.mutate('approveBlueprint', { id: proposal.id, from }));
  return proposal;
}

/** Follows a solve to its end, and gives every state that arrived. */
export async function followSolve(client, id, selection = '') {
  const states = [];
  for await (const { data, errors } of client.subscribe(
    `subscription ($id: ID!) { solveUpdated(id: $id) { status ${selection} } }`,
    { id },
  )) {
    expect(errors).toBeUndefined();
    states.push(data.solveUpdated);
  }
  return states;
}
