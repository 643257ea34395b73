import { FILE_LIMITS } from '@clinic-blueprint/files';
import { readJson } from '@clinic-blueprint/files/json';
import { fields, InputError, parseInput } from '@clinic-blueprint/solver/clinic';
import type { Context } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { HTTPException } from 'hono/http-exception';
import { z } from 'zod';

/** Room for the form around the file. */
const ENVELOPE_BYTES = 256 * 1024;

const text = z.string('must be text').max(1000, 'must be at most 1000 characters');
const column = z.union([text, z.int()], 'must be a heading, a column letter or number, or null').nullish();

/** The choices about a table that an upload may carry. */
export const tableChoices = {
  sheet: text.optional(),
  headerRow: fields.wholeNumber(0, FILE_LIMITS.rows).optional(),
  columns: fields
    .strictObject({ date: column, discipline: column, tumourType: column, reference: column, urgent: column })
    .optional(),
  renames: fields.list(fields.strictObject({ from: text, to: text }), 0, 500).optional(),
};

const limit = bodyLimit({
  maxSize: FILE_LIMITS.bytes + ENVELOPE_BYTES,
  onError() {
    const message = `The file is larger than the limit of ${FILE_LIMITS.bytes / 2 ** 20} MB.`;
    const res = Response.json({ errors: [{ message, extensions: { code: 'TOO_LARGE' } }] }, { status: 413 });
    throw new HTTPException(413, { res });
  },
});

/**
 * Reads a form with a `file` and, as JSON, optional `choices`. Call it once the caller is known to be
 * allowed, so that nobody else can make the server hold a large body.
 */
export async function readUpload<Shape extends z.ZodRawShape>(c: Context, shape: Shape) {
  await limit(c, async () => {});
  const form = await c.req.formData().catch(() => undefined);
  const file = form?.get('file');
  const choices = form?.get('choices') ?? '{}';
  if (file == null) throw InputError.at(['file'], 'is missing: send it as multipart/form-data');
  if (typeof choices !== 'string' || choices.length > ENVELOPE_BYTES) {
    throw InputError.at(['choices'], 'must be a short JSON text');
  }
  const chosen = await about('choices', () => readJson(Buffer.from(choices)));
  return {
    name: typeof file === 'string' ? 'The text' : file.name.slice(0, 120) || 'The file',
    bytes: typeof file === 'string' ? Buffer.from(file) : new Uint8Array(await file.arrayBuffer()),
    choices: parseInput(fields.strictObject(shape), chosen),
  };
}

/** Runs `work`, and names what an `InputError` from it is about. */
export async function about<Result>(name: string, work: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw InputError.at(
      [],
      error.message.replace(/^/gm, () => `${name}: `),
    );
  }
}
