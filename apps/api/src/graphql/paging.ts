import { parsePrismaCursor } from '@pothos/plugin-prisma';

/**
 * A filter for a connection whose rows can leave it, as a proposal leaves the inbox. Prisma pages by
 * skipping the cursor's row; were that row filtered out, it would skip the next one unseen. Keep the
 * filter on departments outside this one.
 */
export function orCursorRow<Where>(
  { after, before }: { after?: string | null; before?: string | null },
  where: Where,
) {
  const cursor = before ?? after;
  return cursor ? { OR: [where, { id: String(parsePrismaCursor(cursor)) }] } : where;
}
