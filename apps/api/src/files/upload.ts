import { FILE_LIMITS } from '@clinic-blueprint/files';
import { readJson } from '@clinic-blueprint/files/json';
import { fields, formatPath, InputError, parseInput } from '@clinic-blueprint/solver/clinic';
import { inWords, type Message } from '@clinic-blueprint/solver/messages';
import type { Context } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { HTTPException } from 'hono/http-exception';
import type { z } from 'zod';
import { languageOfRequest } from '../errors/explain.ts';
import { say } from './messages.ts';

/** Room for the form around the file. */
const ENVELOPE_BYTES = 256 * 1024;

export interface Upload<Shape extends z.ZodRawShape = z.ZodRawShape> {
  name: string | Message;
  bytes: Uint8Array;
  choices: z.output<z.ZodObject<Shape>>;
}

const limit = bodyLimit({
  maxSize: FILE_LIMITS.bytes + ENVELOPE_BYTES,
  onError(c) {
    const { code, params, ...english } = say('tooLarge', { megabytes: FILE_LIMITS.bytes / 2 ** 20 });
    const message = inWords({ code, params, ...english }, languageOfRequest(c.req.raw));
    const errors = [{ message, extensions: { code: 'TOO_LARGE', reason: { code, params } } }];
    throw new HTTPException(413, { res: Response.json({ errors }, { status: 413 }) });
  },
});

/**
 * Reads a form with a `file` and, as JSON, optional `choices`. Call it once the caller is known to be
 * allowed, so that nobody else can make the server hold a large body.
 */
export async function readUpload<Shape extends z.ZodRawShape>(
  c: Context,
  shape: Shape,
): Promise<Upload<Shape>> {
  await limit(c, async () => {});
  const form = await c.req.formData().catch(() => undefined);
  const file = form?.get('file');
  const choices = form?.get('choices') ?? '{}';
  if (file == null) throw InputError.at(['file'], say('noFile'));
  if (typeof choices !== 'string' || choices.length > ENVELOPE_BYTES) {
    throw InputError.at(['choices'], say('longChoices'));
  }
  const chosen = await about('choices', () => readJson(Buffer.from(choices)));
  return {
    name: typeof file === 'string' ? say('theText') : file.name.slice(0, 120) || say('theFile'),
    bytes: typeof file === 'string' ? Buffer.from(file) : new Uint8Array(await file.arrayBuffer()),
    choices: parseInput(fields.strictObject(shape), chosen),
  };
}

/** Runs `work`, and names what an `InputError` from it is about. */
export async function about<Result>(
  name: Upload['name'],
  work: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      error.issues.map(({ path, code, params = {}, message }) => {
        const fault = code ? { code, params, message } : message;
        const cause = path.length > 0 ? say('about', { name: formatPath(path), cause: fault }) : fault;
        return { path: [], ...say('about', { name, cause }) };
      }),
    );
  }
}
