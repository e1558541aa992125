import { createStore } from '../createStore';

/** Whether the browser has promised to keep the site's storage. */
export const promised = createStore(false);
let asked = false;

/**
 * Asks the browser not to clear the site's storage, as Safari does after a week without a visit.
 * Firefox puts the question to the reader, so it waits until there is work to keep.
 */
export function askToPersist(): void {
  // Plain HTTP has no `navigator.storage`.
  if (asked || !('storage' in navigator)) return;
  asked = true;
  // A refusal changes nothing, and the progress card already advises a copy in a file.
  navigator.storage.persist().then(promised.set, () => undefined);
}
