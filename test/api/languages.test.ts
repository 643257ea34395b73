import { expect, test } from 'vitest';
import { useApi } from '../support/api.ts';
import { addClinic, addDraft } from '../support/api-fixtures.ts';
import { local } from '../support/decision-fixtures.ts';

const api = useApi();
const inDutch = ({ headers }) => api.client({ ...headers, 'clinic-language': 'nl' });

test('an error has one code, and words in the language of the header', async () => {
  const department = await api.addDepartment();
  const { id } = await addDraft(department, await addClinic(department));
  const withdraw = `mutation { withdrawBlueprint(id: "${id}") { ... on Error { code params message } } }`;
  const reason = { code: 'blueprints.notSubmitted', params: { version: 1 } };
  const browser = api.client({ ...department.planner.headers, 'accept-language': 'nl' });
  expect(await browser.run(withdraw)).toEqual({ ...reason, message: 'Version 1 has not been submitted.' });
  expect(await inDutch(department.planner).run(withdraw)).toEqual({
    ...reason,
    message: 'Versie 1 is niet ingediend.',
  });

  const comment = `mutation { commentOnBlueprint(id: "${id}", text: " ") { ... on InputError { message issues { code } } } }`;
  expect(await inDutch(department.planner).run(comment)).toEqual({
    message: 'text: mag niet leeg zijn',
    issues: [{ code: 'freeText.empty' }],
  });
  expect((await inDutch({}).request(withdraw)).errors).toMatchObject([
    {
      message: 'Meld u aan, of stuur een API-sleutel mee.',
      extensions: { code: 'UNAUTHENTICATED', reason: { code: 'request.signedOut' } },
    },
  ]);
});

test('the audit trail is worded when it is read, and the prose of 0.1.0 still shows', async () => {
  const department = await api.addDepartment();
  const { id, definition } = await addClinic(department);
  await department.planner.mutate('saveClinic', {
    id,
    revision: 1,
    definition: { ...definition, name: '{Name}' },
  });
  await api.db.auditEvent.create({
    data: {
      clinicId: local(id),
      actorId: 'gone',
      actorName: 'Planner',
      action: 'clinic.edited',
      summary: 'Old prose',
      details: ['NPs: 1 → 2'],
    },
  });
  const { auditTrail } = await inDutch(department.viewer).run(
    `{ clinic(id: "${id}") { auditTrail(first: 2) { edges { node { code summary details } } } } }`,
  );
  expect(auditTrail.edges.map(({ node }) => node)).toEqual([
    { code: null, summary: 'Old prose', details: ['NPs: 1 → 2'] },
    {
      code: 'clinics.edited',
      summary: 'Heeft de poli gewijzigd',
      details: [`Naam: ${definition.name} → {Name}`],
    },
  ]);
});
