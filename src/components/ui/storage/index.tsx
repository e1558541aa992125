import { useMemo, useSyncExternalStore, type ReactNode } from 'react';
import { parse, type Format } from '../../../stored/format';
import { Notice } from '../controls';
import { hasUnsaved, readText, subscribe, textsUnder, type read } from './store';
import styles from './styles.module.css';

export {
  hasUnsaved,
  isUnsaved,
  keysUnder,
  note,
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
export function useStored<T>(key: string, format: Format<T>): T | null {
  const text = useSyncExternalStore(
    subscribe,
    () => readText(key),
    () => null,
  );
  return useMemo(() => parse(key, text, format), [key, text, format]);
}

/** The keys that start with any of `groups`, each with its text, sound or not. */
export function useStoredTexts(
  ...groups: string[]
): readonly (readonly [key: string, text: string])[] {
  const snapshot = (): string => JSON.stringify(groups.flatMap(textsUnder));
  const texts = useSyncExternalStore(subscribe, snapshot, () => '[]');
  return useMemo(() => JSON.parse(texts) as [string, string][], [texts]);
}

/** Reads any key that starts with one of `groups`. It is a new function whenever one of them changes. */
export function useStoredReader(...groups: string[]): typeof read {
  const texts = useStoredTexts(...groups);
  return useMemo(() => {
    const byKey = new Map(texts);
    return (key, format) => parse(key, byKey.get(key) ?? null, format);
  }, [texts]);
}

/** The sound records whose keys start with `group`, by the rest of the key. */
export function useStoredGroup<T>(group: string, format: Format<T>): ReadonlyMap<string, T> {
  const texts = useStoredTexts(group);
  return useMemo(() => {
    const records = new Map<string, T>();
    for (const [key, text] of texts) {
      const value = parse(key, text, format);
      if (value !== null) records.set(key.slice(group.length), value);
    }
    return records;
  }, [texts, group, format]);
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
