import { readdirSync, readFileSync } from 'node:fs';
import { parseClinic, sum } from '@clinic-blueprint/solver/clinic';
import { expect, test } from 'vitest';
import { checkDraft } from '../src/features/clinics/editor/check.ts';
import { toDraft } from '../src/features/clinics/editor/draft.ts';
import { MAX_AVERAGE, poissonPercentages } from '../src/features/clinics/editor/poisson.ts';

const folder = new URL('../../../examples/clinics/', import.meta.url);
const example = (file: string) => parseClinic(JSON.parse(readFileSync(new URL(file, folder), 'utf8')));

test.each(readdirSync(folder))('%s comes out of the form as it went in', (file) => {
  expect(checkDraft(toDraft(example(file))).clinic).toEqual(example(file));
});

test('fewer slots cut the staff short, and more repeat the last slot', () => {
  const draft = toDraft(example('uneven.json'));
  const staffAt = (slots: number) => checkDraft({ ...draft, slots }).clinic?.nursePractitioners;
  expect(staffAt(4)).toEqual([2, 2, 2, 0]);
  expect(staffAt(10)).toEqual([2, 2, 2, 0, 2, 2, 1, 1, 1, 1]);
});

test.each([
  [10, ['tumourTypes', 0, 'referrals'], 'the referrals add up to 90%, but must add up to 100%'],
  [250, ['tumourTypes', 0, 'referrals', 'Surgery'], 'must be a percentage from 0 to 100'],
  [Number.NaN, ['tumourTypes', 0, 'referrals', 'Surgery'], 'must be a percentage from 0 to 100'],
])('a referral of %s percent is refused in the form’s own terms', (percent, path, message) => {
  const draft = toDraft(example('uneven.json'));
  draft.tumourTypes[0].referrals[0] = percent;
  expect(checkDraft(draft).issues).toEqual([{ path, message }]);
});

test.each([0, 0.3, 6.1, 40, MAX_AVERAGE])(
  'an average of %s patients gives a valid demand with that mean',
  (average) => {
    const draft = {
      ...toDraft(example('hpb-current.json')),
      demandVaries: true,
      demand: poissonPercentages(average),
    };
    const { demand } = checkDraft(draft).clinic;
    const mean =
      sum(demand.map((day) => day.patients * day.probability)) / sum(demand.map((day) => day.probability));
    expect(Math.abs(mean - average)).toBeLessThanOrEqual(average * 0.002);
  },
);
