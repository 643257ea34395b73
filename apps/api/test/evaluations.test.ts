import { expect, test, vi } from 'vitest';
import { remembered } from '../src/blueprints/evaluations.ts';

test('those who ask for one evaluation at once wait for one answer', async () => {
  const ask = vi.fn(async (_caller, _clinic, blueprint) => ({ blueprint }));
  const evaluate = remembered(ask);
  const answers = await Promise.all(['A', 'A', 'B', 'A'].map((blueprint) => evaluate({}, {}, blueprint)));
  expect(answers.map(({ blueprint }) => blueprint)).toEqual(['A', 'A', 'B', 'A']);
  expect(ask).toHaveBeenCalledTimes(2);
});

test('a caller who has left fails nobody else', async () => {
  const evaluate = remembered(async ({ hasLeft }) => {
    if (hasLeft) throw new Error('abandoned');
    return 'answer';
  });
  const asked = [true, false].map((hasLeft) => evaluate({ hasLeft }, {}, {}));
  expect(await Promise.allSettled(asked)).toMatchObject([{ status: 'rejected' }, { value: 'answer' }]);
  expect(await evaluate({ hasLeft: true }, {}, {})).toBe('answer');
});
