import type { PrismaClient } from '@clinic-blueprint/db';
import DataLoader from 'dataloader';

const queries = new WeakSet<object>();

/**
 * Lets a query load each key once. Never call it for a mutation, which must see its own changes, or for a
 * subscription, which keeps its context for hours.
 */
export function rememberLoads(context: object): void {
  queries.add(context);
}

/** Turns a query for many keys into a function of one key, so that a field in a list costs one SQL statement. */
export function batched<Row, Context extends { db: PrismaClient } = { db: PrismaClient }>(
  load: (db: PrismaClient, keys: string[], context: Context) => Promise<Row[]>,
  keyOf: (row: Row) => string,
) {
  const loaders = new WeakMap<object, DataLoader<string, readonly Row[]>>();

  function loaderOf(context: Context) {
    const known = loaders.get(context);
    if (known) return known;
    const loader = new DataLoader<string, readonly Row[]>(
      async (keys) => {
        const groups = Map.groupBy(await load(context.db, [...new Set(keys)], context), keyOf);
        return keys.map((each) => groups.get(each) ?? []);
      },
      { cache: queries.has(context) },
    );
    loaders.set(context, loader);
    return loader;
  }

  return Object.assign((context: Context, key: string) => loaderOf(context).load(key), {
    /** Spares a query the loading of rows that it has read already. */
    prime: (context: Context, key: string, rows: Row[]) => void loaderOf(context).prime(key, rows),
  });
}
