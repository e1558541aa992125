// The lab's last network. It is in IndexedDB, because a large one outgrows localStorage.
import { createStore, get, set, update, type UseStore } from 'idb-keyval';
import { networkPartOf, writeLabState, type LabState } from '../../formats/labState';
import { askToPersist } from '../ui/storage/persist';
import { withEngine } from './engine';

let opened: UseStore | undefined;
const store = (): UseStore => (opened ??= createStore('radial-routes', 'lab'));

/** The stored network as this tab last saw it. */
let known = '';
const networkIn = (stored: unknown): string =>
  typeof stored === 'string' ? networkPartOf(stored) : '';

/** A damaged value is set aside, so that the next save does not wipe it. */
export async function loadLab(): Promise<LabState | 'nothing' | 'damaged'> {
  let text: unknown;
  try {
    text = await get('last', store());
  } catch {
    // Storage is blocked. The first save will say so.
    return 'nothing';
  }
  known = networkIn(text);
  if (text === undefined) return 'nothing';
  const state = await withEngine((engine) =>
    engine.restore('storage', typeof text === 'string' ? text : ''),
  );
  if (!('refusal' in state)) return state;
  // If storage refuses this, it refuses the next save too, and that one says so.
  await set('damaged', text, store()).catch(() => undefined);
  return 'damaged';
}

export type SaveResult = 'saved' | 'refused' | 'conflict';

/** A network that another tab has saved meanwhile is replaced only with `overwrite`. */
export async function saveLab(state: LabState, overwrite: boolean): Promise<SaveResult> {
  const text = writeLabState(state);
  let result: SaveResult = 'saved';
  let before = known;
  try {
    const replace = (stored: unknown): unknown => {
      before = known;
      if (!overwrite && ![known, networkIn(text), ''].includes(networkIn(stored))) {
        result = 'conflict';
        return stored;
      }
      known = networkIn(text);
      return text;
    };
    await update('last', replace, store());
    askToPersist();
    return result;
  } catch {
    known = before;
    return 'refused';
  }
}
