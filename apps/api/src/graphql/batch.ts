import type { PrismaClient } from '@clinic-blueprint/db';
import DataLoader from 'dataloader';

/**
 * Turns a query for many keys into a function of one key, so that a field in a list costs one SQL
 * statement. Nothing is cached: a subscription keeps its context for hours.
 */
export function batched<Row, Context extends { db: PrismaClient } = { db: PrismaClient }>(
  load: (db: PrismaClient, keys: string[], context: Context) => Promise<Row[]>,
  keyOf: (row: Row) => string,
): (context: Context, key: string) => Promise<Row[]> {
  const loaders = new WeakMap<object, DataLoader<string, Row[]>>();
  return (context, key) => {
    const loader =
      loaders.get(context) ??
      new DataLoader<string, Row[]>(
        async (keys) => {
          const groups = Map.groupBy(await load(context.db, [...new Set(keys)], context), keyOf);
          return keys.map((each) => groups.get(each) ?? []);
        },
        { cache: false },
      );
    loaders.set(context, loader);
    return loader.load(key);
  };
}
