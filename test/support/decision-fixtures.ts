import { addDays, averageBlueprint } from '@clinic-blueprint/solver';
import { expect } from 'vitest';
import { addClinic } from './api-fixtures.ts';

export const local = (id) => id.split('_')[1];

/** Days with one patient, where the two-discipline clinic assumes four. */
export const DRIFTED_DAYS = Array.from({ length: 12 }, () => ({ 'Medical oncology': 1 }));

/** A clinic whose version has been in force for `age` days, with one recorded day after another up to yesterday. */
export async function addClinicWithPast(
  department,
  api,
  { age = 100, days = DRIFTED_DAYS, regular = undefined, agenda = undefined, definition = undefined } = {},
) {
  const clinic = await addClinic(department, definition);
  const blueprint = await department.planner.mutate('createDraft', {
    clinicId: clinic.id,
    ...(regular || agenda ? { regular, agenda } : averageBlueprint(clinic.definition)),
  });
  await department.planner.mutate('submitBlueprint', { id: blueprint.id });
  const daysAgo = (count) => new Date(addDays(clinic.today, -count));
  await api.db.blueprint.update({
    where: { id: local(blueprint.id) },
    data: {
      status: 'APPROVED',
      effectiveFrom: daysAgo(age),
      decidedAt: daysAgo(age + 1),
      decidedById: department.manager.userId,
    },
  });
  const addDay = (ago, counts) =>
    api.db.clinicDay.create({
      data: { clinicId: local(clinic.id), blueprintId: local(blueprint.id), date: daysAgo(ago), counts },
    });
  for (const [d, counts] of days.entries()) await addDay(days.length - d, counts);
  return { ...clinic, blueprint, addDay };
}

/** Follows a study or an analysis to its end, and gives every state that arrived. */
export async function follow(client, { id }, selection = '') {
  const field = id.startsWith('Study') ? 'studyUpdated' : 'analysisUpdated';
  const query = `subscription ($id: ID!) { state: ${field}(id: $id) { status ${selection} } }`;
  const states = [];
  for await (const { data, errors } of client.subscribe(query, { id })) {
    expect(errors).toBeUndefined();
    states.push(data.state);
  }
  return states;
}

export const finish = async (...args) => (await follow(...args)).at(-1);
