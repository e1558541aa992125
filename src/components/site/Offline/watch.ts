export interface OfflineState {
  /** The whole site is stored. */
  readonly ready: boolean;
  /** What to tell the reader about, until they dismiss it. */
  readonly news: 'ready' | 'update' | null;
}

export const NOT_READY: OfflineState = { ready: false, news: null };

let state = NOT_READY;
let registration: ServiceWorkerRegistration | undefined;
let started = false;
const listeners = new Set<() => void>();

function set(change: Partial<OfflineState>): void {
  state = { ...state, ...change };
  listeners.forEach((listener) => listener());
}

export const offlineState = (): OfflineState => state;
export const dismissNews = (): void => set({ news: null });

export function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Registers the worker, once. It needs HTTPS or localhost; elsewhere the site just stays online. */
export async function watchOffline(workerAddress: string): Promise<void> {
  if (started || process.env.NODE_ENV !== 'production' || !('serviceWorker' in navigator)) return;
  started = true;
  const { serviceWorker } = navigator;
  // The page's own files come first on a poor connection.
  if (document.readyState !== 'complete') {
    await new Promise((resolve) => addEventListener('load', resolve));
  }

  // A change after the first means that another tab accepted an update. This one is never reloaded unasked.
  serviceWorker.addEventListener('controllerchange', () =>
    set({ ready: true, news: state.ready ? 'update' : 'ready' }),
  );
  const found = await serviceWorker.register(workerAddress);
  registration = found;
  const offerWaiting = (): void => {
    if (found.waiting && found.active) set({ news: 'update' });
  };
  const watchInstalling = (): void =>
    found.installing?.addEventListener('statechange', offerWaiting);
  found.addEventListener('updatefound', watchInstalling);
  watchInstalling();
  offerWaiting();
  if (found.active?.state === 'activated') set({ ready: true });
}

export function acceptUpdate(): void {
  const waiting = registration?.waiting;
  if (!waiting) return location.reload();
  waiting.addEventListener('statechange', () => waiting.state === 'activated' && location.reload());
  waiting.postMessage('take over');
}
