import { useSyncExternalStore } from 'react';
import { createStore } from '../../../src/components/ui/createStore';

const now = () => ({ pathname: location.pathname, search: location.search, hash: location.hash });
const place = createStore(now());

const follow = (method) => (to) => {
  const address = typeof to === 'string' ? to : Object.assign(new URL(location.href), to);
  history[method]({}, '', address);
  place.set(now());
};
export const router = { push: follow('pushState'), replace: follow('replaceState') };

export const useHistory = () => router;
export const useLocation = () => useSyncExternalStore(place.subscribe, place.get);
