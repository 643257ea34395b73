import { expect, test } from 'vitest';
import { useApi } from '../../support/api.ts';

const api = useApi({}, {}, { worker: false });

const nameOf = async (client) => (await client.run('{ viewer { user { name } } }'))?.user.name;

test('a session ends when it expires', async () => {
  const person = await api.addPerson('Colleague');
  expect(await nameOf(person)).toBe('Colleague');
  await api.db.session.updateMany({
    where: { userId: person.userId },
    data: { expiresAt: new Date(Date.now() - 1000) },
  });
  expect(await nameOf(person)).toBeUndefined();
});

test('a token from the database is no cookie without its signature', async () => {
  const [person, other] = [await api.addPerson('Colleague'), await api.addPerson('Other')];
  const [name, token] = person.headers.cookie.split(/\.(?=[^.]+$)/)[0].split('=');
  const signature = other.headers.cookie.split('.').at(-1);
  for (const value of [token, `${token}.${signature}`]) {
    expect(await nameOf(api.client({ cookie: `${name}=${value}` }))).toBeUndefined();
  }
});
