import type { Prisma } from '@clinic-blueprint/db';
import type { z } from 'zod';

/** One kind of JSON that the database holds. */
export interface Stored<Value> {
  /** Brings a column up to today's format and parses it. The result is shared: do not change it. */
  read(column: Prisma.JsonValue): Value;
  /** The same, for a column that may be empty. */
  readOrNull(column: Prisma.JsonValue | null | undefined): Value | null;
  write(value: Value): Prisma.InputJsonObject;
}

/**
 * Describes a JSON column. What is written carries its format in `$format`; 0.1.0 wrote format 1, without
 * that key. `upgrades[0]` turns format 1 into format 2, and so on. A change to the shape adds an upgrade:
 * rows are never rewritten, since a submitted version or a published day cannot be.
 */
export function stored<Value extends object>(
  name: string,
  parser: z.ZodType<Value> | ((data: unknown) => Value),
  upgrades: ((older: never) => unknown)[] = [],
): Stored<Value> {
  const latest = upgrades.length + 1;
  const parse = typeof parser === 'function' ? parser : (data: unknown) => parser.parse(data);
  // Many fields of one row read the same column.
  const parsed = new WeakMap<object, Value>();

  function read(column: Prisma.JsonValue): Value {
    if (typeof column !== 'object' || column === null) throw new Error(`A stored ${name} is not an object.`);
    const known = parsed.get(column);
    if (known) return known;
    const { format, data } = unstamp(column);
    if (format > latest) {
      throw new Error(
        `A stored ${name} has format ${format}, from a later release. This one reads up to ${latest}.`,
      );
    }
    try {
      const value = parse(
        upgrades.slice(format - 1).reduce((older, upgrade) => upgrade(older as never), data),
      );
      parsed.set(column, value);
      return value;
    } catch (cause) {
      // Not passed on as it is: an InputError would blame the caller, and may quote a patient reference.
      throw new Error(`A stored ${name} of format ${format} cannot be read.`, { cause });
    }
  }

  return {
    read,
    readOrNull: (column) => (column == null ? null : read(column)),
    write: (value) => ({ ...value, $format: latest }) as Prisma.InputJsonObject,
  };
}

function unstamp(column: Prisma.JsonObject | Prisma.JsonArray): { format: number; data: unknown } {
  if (Array.isArray(column) || typeof column.$format !== 'number') return { format: 1, data: column };
  const { $format: format, ...data } = column;
  return { format, data };
}
