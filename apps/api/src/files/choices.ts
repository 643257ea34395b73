/** The choices that an upload may carry. */
import { CODE_PAGES, DATE_ORDERS, FIELDS, FILE_LIMITS } from '@clinic-blueprint/files';
import { fields, WEEKDAYS } from '@clinic-blueprint/solver/clinic';
import { z } from 'zod';
import { say } from './messages.ts';

const TEXT_LENGTH = 1000;

const notText = fields.saying(() => say('notText', { limit: TEXT_LENGTH }));
const text = z.string(notText).max(TEXT_LENGTH, notText);
const column = z.union(
  [text, z.int()],
  fields.saying(() => say('notAColumn')),
);
const columns = Object.fromEntries(FIELDS.map((field) => [field, column.nullish()]));

export const rename = fields.strictObject({ from: text, to: text });
export const filter = fields.strictObject({
  column,
  values: fields.list(text, 0, 100),
  exclude: fields.yesOrNo.optional(),
});

export const tableChoices = {
  sheet: text.optional(),
  headerRow: fields.wholeNumber(0, FILE_LIMITS.rows).optional(),
  columns: fields.strictObject(columns).optional(),
  renames: fields.list(rename, 0, 500).optional(),
  where: fields.list(filter, 0, 20).optional(),
  dateOrder: fields.oneOf(DATE_ORDERS).optional(),
  encoding: fields.oneOf(CODE_PAGES).optional(),
  hiddenRows: fields.oneOf(['include', 'skip']).optional(),
  fillDown: fields.yesOrNo.optional(),
};

const readingChoices = {
  ...tableChoices,
  allSheets: fields.yesOrNo.optional(),
  mergedRows: fields.oneOf(['one', 'each']).optional(),
  from: fields.date.optional(),
  to: fields.date.optional(),
  weekdays: fields.list(fields.oneOf(WEEKDAYS), 0, WEEKDAYS.length).optional(),
  skipUnusable: fields.yesOrNo.default(false),
};

export const historyChoices = {
  ...readingChoices,
  mix: fields.yesOrNo.default(true),
  demand: fields.yesOrNo.default(true),
  /** The clinic's revision that the preview was made for. */
  revision: fields.wholeNumber(1, 2 ** 31 - 1).optional(),
};

export const proposalChoices = { ...readingChoices, timeZone: fields.timeZone.optional() };

/** `clinic` is the clinic file that was made from the proposal. */
export const newClinicChoices = { ...readingChoices, clinic: z.unknown() };
