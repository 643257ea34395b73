import { href } from './url.ts';

let leaving = false;

/** A page that keeps its unsaved work for the return need not warn of this departure. */
export const isLeavingToSignIn = () => leaving;

/** Leaves for the sign-in page, which comes back here afterwards. */
export function leaveForSignIn(): void {
  leaving = true;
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
