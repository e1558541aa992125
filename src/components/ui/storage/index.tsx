import { useMemo, useSyncExternalStore, type ReactNode } from 'react';
import { Notice } from '../controls';
import { hasUnsaved, parse, readText, subscribe, textsUnder, type Schema } from './store';
import styles from './styles.module.css';

export {
  hasUnsaved,
  isUnsaved,
  keysUnder,
  note,
  parse,
  read,
  remove,
  textsUnder,
  update,
  updateEach,
} from './store';

/** A number that is counted from the stored records, and again whenever they change. */
export function useStoredCount(count: () => number): number {
  return useSyncExternalStore(subscribe, count, () => 0);
}

/** Null on the server, and for a missing or damaged value. */
export function useStored<T>(key: string, schema: Schema<T>): T | null {
  const text = useSyncExternalStore(
    subscribe,
    () => readText(key),
    () => null,
  );
  return useMemo(() => parse(text, schema), [text, schema]);
}

/** The keys that start with `group`, each with its text, sound or not. */
export function useStoredTexts(group: string): readonly (readonly [key: string, text: string])[] {
  const snapshot = (): string => JSON.stringify(textsUnder(group));
  const texts = useSyncExternalStore(subscribe, snapshot, () => '[]');
  return useMemo(() => JSON.parse(texts) as [string, string][], [texts]);
}

/** The sound records whose keys start with `group`, by the rest of the key. */
export function useStoredGroup<T>(group: string, schema: Schema<T>): ReadonlyMap<string, T> {
  const texts = useStoredTexts(group);
  return useMemo(() => {
    const records = new Map<string, T>();
    for (const [key, text] of texts) {
      const value = parse(text, schema);
      if (value !== null) records.set(key.slice(group.length), value);
    }
    return records;
  }, [texts, group, schema]);
}

/** `brief` takes one line, for a screen that has no more. */
export function StorageWarning({ brief }: { readonly brief?: boolean }): ReactNode {
  if (!useSyncExternalStore(subscribe, hasUnsaved, () => false)) return null;
  return brief ? (
    <div role="status" className={styles.brief}>
      Браузер не дає зберегти дані: не закривайте сторінку.
    </div>
  ) : (
    <Notice tone="warning" role="status" className="screen-only">
      Браузер не дає зберегти дані: сховище вимкнене або переповнене. Працювати можна, але нові
      зміни зникнуть, коли ви закриєте чи оновите сторінку.
    </Notice>
  );
}
