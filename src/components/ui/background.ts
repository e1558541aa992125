// On a slow connection, code that the reader needs next must not queue behind the offline copy.
/** In milliseconds: time to render what has loaded. */
const PAUSE = 2000;
let needed: Promise<unknown> = Promise.resolve();

export function holdBackground(download: Promise<unknown>): void {
  needed = Promise.allSettled([needed, download]).then(
    () => new Promise((resolve) => setTimeout(resolve, PAUSE)),
  );
}

export const backgroundFree = (): Promise<unknown> => needed;
