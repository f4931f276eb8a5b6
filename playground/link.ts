// The state lives in the fragment of the address, which is never sent to a server.

/** Browsers refuse addresses of about twice this many characters. */
const MAX_LENGTH = 1_000_000;

/** In milliseconds. Safari allows a page only some three changes of address a second. */
const WRITE_DELAY = 350;

let pendingWrite: number | undefined;

export function readLink(): URLSearchParams {
  clearTimeout(pendingWrite);
  return new URLSearchParams(location.hash.slice(1));
}

export function linkTo(params: URLSearchParams): string {
  // Encoding only lengthens a value, and is slow for one that is too long anyway.
  const fragment =
    [...params.values()].find((value) => value.length > MAX_LENGTH) ?? params.toString().replaceAll('%2C', ',');
  if (fragment.length > MAX_LENGTH) throw new Error('This drawing is too large to be kept in a link.');
  return new URL(`#${fragment}`, location.href).href;
}

/** Puts the link in the address bar once changes pause, since a long one is slow to make. `done` gets the error, if any. */
export function showLink(params: URLSearchParams, done: (error?: unknown) => void): void {
  clearTimeout(pendingWrite);
  pendingWrite = window.setTimeout(() => {
    try {
      history.replaceState(null, '', linkTo(params));
      done();
    } catch (error) {
      done(error);
    }
  }, WRITE_DELAY);
}
