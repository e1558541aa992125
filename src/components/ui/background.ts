// On a slow line, what the reader needs next must not queue behind the site's offline copy.
let needed: Promise<unknown> = Promise.resolve();

export function holdBackground(download: Promise<unknown>): void {
  needed = Promise.allSettled([needed, download]);
}

export const backgroundFree = (): Promise<unknown> => needed;
