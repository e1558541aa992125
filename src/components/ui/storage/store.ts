// Everything that the site keeps in localStorage. Each record has its own key, so a second tab
// or one damaged value cannot take the others with it.

/** The number versions the keys. A record's own format has its version inside it. */
const PREFIX = 'radial-routes:1:';
const DAMAGED = 'radial-routes:damaged:';

export type Guard<T> = (value: unknown) => value is T;

/** Values that storage refused. They last until the page is closed. */
const unsaved = new Map<string, string>();
const listeners = new Set<() => void>();

export function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  addEventListener('storage', listener);
  return () => {
    listeners.delete(listener);
    removeEventListener('storage', listener);
  };
}

export function readText(key: string): string | null {
  try {
    return unsaved.get(key) ?? localStorage.getItem(PREFIX + key);
  } catch {
    return null;
  }
}

/** Null for a missing or damaged value. */
export function parse<T>(text: string | null, guard: Guard<T>): T | null {
  try {
    const value: unknown = JSON.parse(text ?? 'null');
    return guard(value) ? value : null;
  } catch {
    return null;
  }
}

export function read<T>(key: string, guard: Guard<T>): T | null {
  return parse(readText(key), guard);
}

export function keysUnder(group: string): string[] {
  const keys = new Set(unsaved.keys());
  try {
    for (const key of Object.keys(localStorage)) {
      if (key.startsWith(PREFIX)) keys.add(key.slice(PREFIX.length));
    }
  } catch {
    // Blocked storage has no keys.
  }
  return [...keys].filter((key) => key.startsWith(group)).sort();
}

/** Changes the value as it stands now, whichever tab wrote it. A damaged one is set aside first. */
export function update<T>(key: string, guard: Guard<T>, change: (old: T | null) => T): T {
  const oldText = readText(key);
  const old = parse(oldText, guard);
  const value = change(old);
  const text = JSON.stringify(value);
  try {
    if (oldText !== null && old === null) localStorage.setItem(DAMAGED + key, oldText);
    localStorage.setItem(PREFIX + key, text);
    unsaved.delete(key);
  } catch {
    unsaved.set(key, text);
  }
  listeners.forEach((listener) => listener());
  return value;
}

export function hasUnsaved(): boolean {
  return unsaved.size > 0;
}
