import { wrap, type Remote } from 'comlink';
import { DownloadError } from '../../../text/failure';
import type { engine } from './engine';

export type { FileFormat, Preview, Refusal, Summary, Unread } from './engine';
export type { Sheet, ShownRow } from './sheet';

let running: { readonly remote: Remote<typeof engine>; readonly failure: Promise<never> } | null =
  null;

/** Runs a job in the lab's worker. It rejects if the worker cannot load; the next job tries again. */
export function withEngine<T extends Promise<unknown>>(
  job: (remote: Remote<typeof engine>) => T,
): Promise<Awaited<T>> {
  if (!running) {
    const worker = new Worker(new URL('./worker.ts', import.meta.url));
    const failure = new Promise<never>((_, reject) =>
      worker.addEventListener('error', (event) => {
        running = null;
        worker.terminate();
        // A script that did not arrive leaves no message, or one about `importScripts`.
        const crashed =
          event.message && !/NetworkError|importScripts|Load failed/.test(event.message);
        reject(
          crashed ? new Error(event.message) : new DownloadError('The lab’s worker did not load.'),
        );
      }),
    );
    running = { remote: wrap(worker), failure };
  }
  return Promise.race([job(running.remote), running.failure]);
}
