import { backgroundFree } from '../../ui/background';
import { createStore } from '../../ui/createStore';

interface OfflineState {
  /** `failed` means that the browser could not store the site. */
  readonly copy: 'none' | 'ready' | 'failed';
  /** What to tell the reader about, until they dismiss it. */
  readonly toast: 'ready' | 'update' | null;
}

export const NO_COPY: OfflineState = { copy: 'none', toast: null };
export const offline = createStore(NO_COPY);

const set = (change: Partial<OfflineState>): void => offline.set({ ...offline.get(), ...change });
const isReady = (): boolean => offline.get().copy === 'ready';
export const dismissToast = (): void => set({ toast: null });

let started = false;

function fail(): void {
  if (!isReady()) set({ copy: 'failed' });
}

async function register(workerAddress: string): Promise<void> {
  await backgroundFree();
  const { Workbox } = await import('workbox-window');
  const workbox = new Workbox(workerAddress);
  workbox.addEventListener('waiting', () => set({ toast: 'update' }));
  workbox.addEventListener('redundant', fail);
  // A second change of worker means that another tab updated. This tab reloads only when asked.
  workbox.addEventListener('controlling', () =>
    set({ copy: 'ready', toast: isReady() ? 'update' : 'ready' }),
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
