import { wrap, type Remote } from 'comlink';
import type { engine } from './engine';

export type { FileFormat, Preview, Refusal, Summary } from './engine';

export const ENGINE_FAILED =
  'Не вдалося виконати дію. Перевірте зв’язок і спробуйте ще раз; ваші дані не змінилися.';

let running: { readonly remote: Remote<typeof engine>; readonly failure: Promise<never> } | null =
  null;

/** Runs a job in the lab's worker. It rejects if the worker cannot load; the next job tries again. */
export function withEngine<T extends Promise<unknown>>(
  job: (remote: Remote<typeof engine>) => T,
): Promise<Awaited<T>> {
  if (!running) {
    const worker = new Worker(new URL('./worker.ts', import.meta.url));
    const failure = new Promise<never>((_, reject) =>
      worker.addEventListener('error', () => {
        running = null;
        worker.terminate();
        reject(new Error('The lab’s worker failed.'));
      }),
    );
    running = { remote: wrap(worker), failure };
  }
  return Promise.race([job(running.remote), running.failure]);
}
