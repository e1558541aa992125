import { backgroundFree } from '../../ui/background';
import { createStore } from '../../ui/createStore';

interface OfflineState {
  /** `failed` means that the browser could not store the site. */
  readonly copy: 'none' | 'ready' | 'failed';
  /** What to tell the reader about, until they dismiss it. */
  readonly news: 'ready' | 'update' | null;
}

export const NO_COPY: OfflineState = { copy: 'none', news: null };
export const offline = createStore(NO_COPY);

const set = (change: Partial<OfflineState>): void => offline.set({ ...offline.get(), ...change });
const isReady = (): boolean => offline.get().copy === 'ready';
export const dismissNews = (): void => set({ news: null });

let started = false;

function fail(): void {
  if (!isReady()) set({ copy: 'failed' });
}

async function register(workerAddress: string): Promise<void> {
  await backgroundFree();
  const { Workbox } = await import('workbox-window');
  const workbox = new Workbox(workerAddress);
  workbox.addEventListener('waiting', () => set({ news: 'update' }));
  workbox.addEventListener('redundant', fail);
  // A change after the first means that another tab took an update. This one is never reloaded unasked.
  workbox.addEventListener('controlling', () =>
    set({ copy: 'ready', news: isReady() ? 'update' : 'ready' }),
  );
  const registration = await workbox.register();
  if (registration?.active?.state === 'activated') set({ copy: 'ready' });
}

/** Registers the worker, once. It needs HTTPS or localhost; elsewhere the site just stays online. */
export function watchOffline(workerAddress: string): void {
  if (started || process.env.NODE_ENV !== 'production' || !('serviceWorker' in navigator)) return;
  // A page that only frames the player must not make its readers fetch the whole site.
  if (window.self !== window.top) return;
  started = true;
  register(workerAddress).catch(fail);
}
