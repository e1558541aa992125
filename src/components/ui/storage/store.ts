// Everything that the site keeps in localStorage. Each record has its own key, so a second tab
// or one damaged value cannot take the others with it.
import { parse, type Format } from '../../../stored/format';
import { createStore } from '../createStore';
import { askToPersist } from './persist';

/** The number versions the keys. A record's own format has its version inside it. */
const PREFIX = 'radial-routes:1:';
const DAMAGED = 'radial-routes:damaged:';

/** Values that storage refused. They last until the page is closed. Every write sets it anew. */
const unsaved = createStore<ReadonlyMap<string, string>>(new Map());

export function subscribe(listener: () => void): () => void {
  const unsubscribe = unsaved.subscribe(listener);
  addEventListener('storage', listener);
  return () => {
    unsubscribe();
    removeEventListener('storage', listener);
  };
}

export function readText(key: string): string | null {
  try {
    return unsaved.get().get(key) ?? localStorage.getItem(PREFIX + key);
  } catch {
    // Storage is blocked. The first write will say so.
    return null;
  }
}

/** Null for a missing or damaged value. */
export function read<T>(key: string, format: Format<T>): T | null {
  return parse(key, readText(key), format);
}

export function keysUnder(group: string): string[] {
  const keys = new Set(unsaved.get().keys());
  try {
    for (const key of Object.keys(localStorage)) {
      if (key.startsWith(PREFIX)) keys.add(key.slice(PREFIX.length));
    }
  } catch {
    // Blocked storage has no keys.
  }
  return [...keys].filter((key) => key.startsWith(group)).sort();
}

/** Whether storage took it. */
function write(key: string, text: string, prefix = PREFIX): boolean {
  try {
    localStorage.setItem(prefix + key, text);
    return true;
  } catch {
    return false;
  }
}

/**
 * Changes each value as it stands now, and tells the page once. A damaged one is set aside first.
 * Two tabs that change one key at the same moment can still undo each other.
 */
export function updateEach<T>(
  changes: readonly (readonly [key: string, change: (old: T | null) => T])[],
  format: Format<T>,
): T[] {
  const refused = new Map(unsaved.get());
  const values = changes.map(([key, change]) => {
    const oldText = readText(key);
    const old = parse(key, oldText, format);
    const value = change(old);
    const text = JSON.stringify(value);
    const isDamaged = oldText !== null && old === null;
    if ((!isDamaged || write(key, oldText, DAMAGED)) && write(key, text)) refused.delete(key);
    else refused.set(key, text);
    return value;
  });
  unsaved.set(refused);
  askToPersist();
  return values;
}

export function update<T>(key: string, format: Format<T>, change: (old: T | null) => T): T {
  return updateEach([[key, change]], format)[0];
}

/** For what is no work of the reader's: losing it needs no warning, and keeping it no permission. */
export function note(key: string, value: object): void {
  write(key, JSON.stringify(value));
}

/** With any damaged value that was set aside for them. The room goes to values that were refused. */
export function remove(...keys: string[]): void {
  const refused = new Map(unsaved.get());
  for (const key of keys) {
    refused.delete(key);
    try {
      for (const prefix of [PREFIX, DAMAGED]) localStorage.removeItem(prefix + key);
    } catch {
      // Blocked storage has nothing to remove.
    }
  }
  for (const [key, text] of refused) if (write(key, text)) refused.delete(key);
  unsaved.set(refused);
}

/** Each key of the group with its text, sound or not. */
export function textsUnder(group: string): [key: string, text: string][] {
  return keysUnder(group).map((key) => [key, readText(key) ?? '']);
}

export function hasUnsaved(): boolean {
  return unsaved.get().size > 0;
}

export function isUnsaved(key: string): boolean {
  return unsaved.get().has(key);
}
