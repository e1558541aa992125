// The lab's last network. It is in IndexedDB, because a large one outgrows localStorage.
import { createStore, get, set, type UseStore } from 'idb-keyval';
import { writeLabState, type LabState } from '../../formats/labState';
import { withEngine } from './engine';

let opened: UseStore | undefined;
const store = (): UseStore => (opened ??= createStore('radial-routes', 'lab'));

/** A damaged value is set aside, so that the next save does not wipe it. */
export async function loadLab(): Promise<LabState | 'nothing' | 'damaged'> {
  let text: unknown;
  try {
    text = await get('last', store());
  } catch {
    // Storage is blocked. The first save will say so.
    return 'nothing';
  }
  if (text === undefined) return 'nothing';
  const state = await withEngine((engine) =>
    engine.restore('storage', typeof text === 'string' ? text : ''),
  );
  if (!('refusal' in state)) return state;
  await set('damaged', text, store()).catch(() => undefined);
  return 'damaged';
}

/** Resolves to whether the browser kept it. */
export async function saveLab(state: LabState): Promise<boolean> {
  try {
    await set('last', writeLabState(state), store());
    return true;
  } catch {
    return false;
  }
}
