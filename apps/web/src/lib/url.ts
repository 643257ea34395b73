import { useSearchParams } from 'next/navigation';

type Params = Record<string, string | null | undefined>;

/** `href('/clinic', { id })` gives `/clinic?id=…`. Empty values are left out. */
export function href(path: string, params: Params = {}): string {
  const given = Object.entries(params).filter((entry): entry is [string, string] => Boolean(entry[1]));
  return given.length > 0 ? `${path}?${new URLSearchParams(given)}` : path;
}

/** A value from the query string, or the empty string. */
export function useParam(name: string): string {
  return useSearchParams().get(name) ?? '';
}

/** Changes values in the query string, and stays on the page. */
export function setParams(params: Params, mode: 'replace' | 'push' = 'replace'): void {
  const current = Object.fromEntries(new URLSearchParams(location.search));
  history[`${mode}State`](null, '', href(location.pathname, { ...current, ...params }));
}

/** The page of a Relay connection that the query string names. Spread it into the query's variables. */
export function usePage(first = 25, param = 'after'): { first: number; after: string | null } {
  return { first, after: useParam(param) || null };
}

/** The nodes of a Relay connection. */
export function nodesOf<Node>(connection: { edges: readonly { node: Node }[] } | null | undefined): Node[] {
  return connection?.edges.map(({ node }) => node) ?? [];
}
