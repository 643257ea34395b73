import { createReadStream } from 'node:fs';
import { getSystemErrorMap } from 'node:util';
import { looksLikeJson, readJson } from '@clinic-blueprint/files/json';
import {
  type Blueprint,
  type Clinic,
  InputError,
  parseBlueprint,
  parseClinic,
} from '@clinic-blueprint/solver/clinic';
import { UsageError } from '../failure.ts';
import { warn } from '../text.ts';
import { inFile } from './blame.ts';

const MEGABYTE = 2 ** 20;

/** Reads a file or a pipe, and gives up as soon as it passes `maxBytes`. */
export async function readBytes(path: string, maxBytes = 64 * MEGABYTE): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of createReadStream(path)) {
      size += chunk.length;
      if (size > maxBytes) break;
      chunks.push(chunk);
    }
  } catch (error) {
    throw new UsageError(`${path}: cannot be read: ${systemCause(error)}`);
  }
  if (size > maxBytes) throw new UsageError(`${path}: is larger than the limit of ${maxBytes / MEGABYTE} MB`);
  return Buffer.concat(chunks);
}

/** Why a file operation failed, in words: "no such file or directory". */
export function systemCause(error: unknown): string {
  const { code, errno = 0, message } = error as NodeJS.ErrnoException;
  return code === 'EISDIR' ? 'it is a folder' : (getSystemErrorMap().get(errno)?.[1] ?? message);
}

const has = (json: unknown, key: string) => Object.hasOwn(Object(json), key);

export function readClinic(path: string): Promise<Clinic> {
  return inFile(path, async () => {
    const json = readJson(await readBytes(path));
    if ((has(json, 'agenda') || has(json, 'regular')) && !has(json, 'slotMinutes'))
      throw InputError.at([], 'is a blueprint, where a clinic is expected');
    return parseClinic(json);
  });
}

function jsonBlueprint(path: string, clinic: Clinic, json: unknown): Blueprint {
  if (has(json, 'slotMinutes') && !has(json, 'agenda') && !has(json, 'regular'))
    throw InputError.at([], 'is a clinic, where a blueprint is expected: solve --json writes one');
  const blueprint = parseBlueprint(clinic, json);
  // Most likely the blueprint is older than they are.
  const unlisted = clinic.disciplines
    .flatMap(({ staff = [] }) => staff.map(({ name }) => name))
    .filter((name) => !has((json as Blueprint).agenda, name) && !blueprint.agenda?.[name]?.length);
  if (unlisted.length > 0)
    warn(`${path}: has no places for ${unlisted.join(', ')}, whose hours count as idle`);
  return blueprint;
}

export function readBlueprint(path: string, clinic: Clinic): Promise<Blueprint> {
  return inFile(path, async () => {
    const bytes = await readBytes(path);
    if (looksLikeJson(bytes)) return jsonBlueprint(path, clinic, readJson(bytes));
    const { readBlueprintFile } = await import('@clinic-blueprint/files');
    return readBlueprintFile(bytes, clinic);
  });
}
