import { setImmediate as settle } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { Turns } from '../src/runtime/turns.ts';

test('a key waits for its own tasks alone, and a failed task gives up its turn', async () => {
  const turns = new Turns(2);
  const started = new Map();
  const take = (name) =>
    turns.take(name[0], () => new Promise((_, fail) => started.set(name, fail))).catch(() => {});
  for (const name of ['a1', 'a2', 'a3', 'a4', 'b1']) take(name);
  await settle();
  expect([...started.keys()]).toEqual(['a1', 'a2', 'b1']);

  started.get('a2')(new Error('failed'));
  await settle();
  expect([...started.keys()]).toEqual(['a1', 'a2', 'b1', 'a3']);
});
