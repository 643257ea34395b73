import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { SMTPServer } from 'smtp-server';
import { afterAll, expect, test } from 'vitest';
import { useApi } from '../support/api.ts';
import { addClinic, addProposal } from '../support/api-fixtures.ts';
import { addServer, invite, newEmail, openLink } from './access/support.ts';

const received = [];
const unwilling = new Set();
const smtp = new SMTPServer({
  disabledCommands: ['STARTTLS'],
  allowInsecureAuth: true,
  disableReverseLookup: true,
  onAuth: ({ username, password }, _, done) => done(null, password === 'p@ss' ? { user: username } : {}),
  onRcptTo: ({ address }, _, done) =>
    done(unwilling.has(address) ? Object.assign(new Error('Later'), { responseCode: 451 }) : null),
  async onData(stream, { envelope }, done) {
    const quoted = await text(stream);
    const plain = quoted.replaceAll('=\r\n', '').replaceAll('=3D', '=');
    for (const { address } of envelope.rcptTo) received.push({ address, plain });
    done();
  },
});
await once(smtp.listen(0, '127.0.0.1'), 'listening');
afterAll(() => smtp.close());

const api = useApi({
  SMTP_URL: `smtp://clinic:p%40ss@127.0.0.1:${smtp.server.address().port}`,
  MAIL_FROM: 'Clinic Blueprint <no-reply@hospital.example>',
});

const mailsTo = (email) => received.filter(({ address }) => address === email).map(({ plain }) => plain);
const linkIn = (mail) => /http\S+/.exec(mail)[0];
const allSent = () => expect.poll(() => api.db.outgoingMail.count(), { timeout: 30_000 }).toBe(0);

async function retryNow() {
  await api.db.outgoingMail.updateMany({ data: { sendAfter: new Date(0) } });
  await api.db.$transaction((tx) => api.services.jobs.enqueue(tx, 'send-mail', 'now', 'now'));
}

test('an invitation and a reset arrive with a link that works once, in the language of the person', async () => {
  const { email, link, administrator, userId } = await invite(api);
  await allSent();
  const [invitation] = mailsTo(email);
  expect(invitation).toContain('Subject: Your invitation to Clinic Blueprint');
  expect((await openLink(api, linkIn(invitation))).status).toBe(200);
  expect((await openLink(api, link)).status, "the administrator's copy ends with it").toBe(409);

  await api.db.user.update({ where: { email }, data: { language: 'NL' } });
  await administrator.mutate('resetPassword', { userId });
  await allSent();
  expect(mailsTo(email)[1]).toContain('Open deze link binnen 24 uur');
  expect((await openLink(api, linkIn(mailsTo(email)[1]))).status).toBe(200);
});

test('a link that was mailed to a mistyped address ends when the address is corrected', async () => {
  const { email, administrator, userId } = await invite(api);
  await allSent();
  await administrator.mutate('updateAccount', { userId, name: 'Colleague', email: newEmail() });
  expect((await openLink(api, linkIn(mailsTo(email)[0]))).status).toBe(409);
});

test('managers hear of a proposal, and its planner of the decision, but nothing that someone typed', async () => {
  const department = await api.addDepartment();
  const { planner, manager, secondManager, viewer, scheduler } = department;
  const clinic = await addClinic(department);
  const [first, second] = [await addProposal(department, clinic), await addProposal(department, clinic)];
  await manager.mutate('rejectBlueprint', { id: first.id, reason: 'Patient 4471902 cannot come then' });
  await manager.mutate('approveBlueprint', { id: second.id, from: clinic.today });
  await allSent();
  const counts = [manager, secondManager, planner, viewer, scheduler].map(
    ({ email }) => mailsTo(email).length,
  );
  expect(counts).toEqual([2, 2, 2, 0, 0]);
  expect(linkIn(mailsTo(manager.email)[0])).toBe(`${api.url}/blueprint?id=${first.id}`);
  expect(mailsTo(planner.email)).toEqual([
    expect.stringContaining('Manager has rejected version 1'),
    expect.stringContaining('Manager has approved version 2'),
  ]);
  expect(JSON.stringify(received)).not.toContain('4471902');
});

test('a mail that is refused is tried again, holds up no other, and is dropped once it is out of date', async () => {
  const [late, withdrawn] = [newEmail(), newEmail()];
  for (const email of [late, withdrawn]) unwilling.add(email);
  await invite(api, { email: late });
  const { administrator, userId } = await invite(api, { email: withdrawn });
  const { email: prompt } = await invite(api);
  await expect.poll(() => mailsTo(prompt), { timeout: 30_000 }).toHaveLength(1);

  await administrator.mutate('deactivateAccount', { userId });
  unwilling.clear();
  await retryNow();
  await allSent();
  expect([mailsTo(late).length, mailsTo(withdrawn).length]).toEqual([1, 0]);
});

test('without a mail server nothing is queued', async () => {
  const plain = await addServer(api, { mail: undefined });
  const { headers } = await api.addPerson('Administrator', { isAdministrator: true });
  const email = newEmail();
  const invited = await plain
    .client(headers)
    .mutate('invitePerson', { name: 'Colleague', email }, 'isMailed');
  expect([invited.isMailed, await api.db.outgoingMail.count(), mailsTo(email)]).toEqual([false, 0, []]);
});
