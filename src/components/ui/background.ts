// On a slow line, what the reader needs next must not queue behind the site's offline copy.
/** In milliseconds: time to show what has come. */
const PAUSE = 2000;
let needed: Promise<unknown> = Promise.resolve();

export function holdBackground(download: Promise<unknown>): void {
  needed = Promise.allSettled([needed, download]).then(
    () => new Promise((resolve) => setTimeout(resolve, PAUSE)),
  );
}

export const backgroundFree = (): Promise<unknown> => needed;
