import { namedStaff } from './head-counts.ts';
import type { Clinic, Named } from './types.ts';

/** The id of each entry. One that gives none has its name, made unique if another has taken that as its id. */
export function idsOf(entries: readonly Named[]): string[] {
  const taken = new Set(entries.flatMap(({ id }) => id ?? []));
  return entries.map(({ id, name }) => {
    if (id !== undefined) return id;
    let free = name;
    for (let n = 2; taken.has(free); n++) free = `${name} #${n}`;
    taken.add(free);
    return free;
  });
}

/** Everything but the labels, with keys in a fixed order. */
const unlabelled = (entry: Named): string =>
  JSON.stringify(entry, (key, value) => {
    if (['id', 'name', 'disciplines'].includes(key)) return undefined;
    const isRecord = typeof value === 'object' && value !== null && !Array.isArray(value);
    return isRecord ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;
  });

/** Gives each entry of `after` the id that it had in `before`. */
function recognise(before: Named[], after: Named[]): void {
  const ids = idsOf(before);
  const claimed = new Set(after.map(({ id }) => id));
  const unknown = new Set(after.filter(({ id }) => id === undefined));
  const claim = (entry: Named, i: number) => {
    if (i < 0 || claimed.has(ids[i])) return;
    claimed.add(ids[i]);
    unknown.delete(entry);
    if (ids[i] !== entry.name) entry.id = ids[i];
  };
  for (const entry of unknown) {
    claim(
      entry,
      before.findIndex(({ name }) => name === entry.name),
    );
  }
  if (before.length !== after.length) return;
  for (const entry of unknown) {
    const i = after.indexOf(entry);
    if (unlabelled(before[i]!) === unlabelled(entry)) claim(entry, i);
  }
}

/**
 * An edited clinic with the ids of the one that it replaces. A discipline, pathway or person that gives no
 * id is known by its name, or else as the entry in the same position of which only the name has changed.
 */
export function carryIds(before: Clinic, after: Clinic): Clinic {
  const carried = structuredClone(after);
  recognise(before.disciplines, carried.disciplines);
  recognise(before.pathways ?? [], carried.pathways ?? []);
  recognise(namedStaff(before), namedStaff(carried));
  return carried;
}
