import { href } from './url.ts';

/** Leaves for the sign-in page, which comes back here afterwards. */
export function leaveForSignIn(): void {
  const next = location.pathname + location.search;
  location.replace(href('/sign-in', { next: next === '/' ? undefined : next }));
}

let signedOut = leaveForSignIn;

/** Asks the person to sign in: on this page if something has taken that on, else on the sign-in page. */
export const goToSignIn = (): void => signedOut();

/** Takes on what happens when the server knows no session, until the returned function is called. */
export function onSignedOut(handler: () => void): () => void {
  signedOut = handler;
  return () => {
    signedOut = leaveForSignIn;
  };
}
