import { href } from './url.ts';

/** Leaves for the sign-in page, which comes back here afterwards. */
export function goToSignIn(): void {
  const next = location.pathname + location.search;
  location.replace(href('/sign-in', { next: next === '/' ? undefined : next }));
}
