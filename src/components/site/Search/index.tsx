import Link from '@docusaurus/Link';
import useBaseUrl from '@docusaurus/useBaseUrl';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { createSearch, SECTIONS_FILE, type Hit, type Section } from '../../../search';
import { DownloadError, failureText } from '../../../text/failure';
import { counted } from '../../../text/plural';
import { Button, Field, Hint } from '../../ui/controls';
import styles from './styles.module.css';

type Index =
  { readonly search: (query: string) => Hit[] } | { readonly error: unknown } | 'loading';

function statusOf(index: Index, query: string, found: number): string {
  if (index === 'loading') return 'Завантажуємо покажчик…';
  if ('error' in index) return `Пошук не працює. ${failureText(index.error, navigator.onLine)}`;
  if (query.trim() === '') return 'Наприклад: надмірна вага, блок 4, Дейкстра.';
  return found === 0
    ? 'Нічого не знайдено. Спробуйте інше слово.'
    : `Показано ${counted(found, ['результат', 'результати', 'результатів'])}.`;
}

async function fetchSections(address: string): Promise<Section[]> {
  try {
    return (await (await fetch(address)).json()) as Section[];
  } catch (cause) {
    throw new DownloadError('The index did not arrive whole.', { cause });
  }
}

export default function SearchDialog(): ReactNode {
  const address = useBaseUrl(SECTIONS_FILE);
  const dialog = useRef<HTMLDialogElement>(null);
  const [index, setIndex] = useState<Index>('loading');
  const [query, setQuery] = useState('');
  const hits = index !== 'loading' && 'search' in index ? index.search(query) : [];
  const close = (): void => dialog.current?.close();

  useEffect(() => {
    dialog.current?.showModal();
    fetchSections(address)
      .then((sections) => setIndex({ search: createSearch(sections) }))
      .catch((error: unknown) => setIndex({ error }));
  }, [address]);

  return (
    <dialog
      ref={dialog}
      aria-label="Пошук на сайті"
      className={styles.dialog}
      onClick={(event) => event.target === event.currentTarget && close()}
    >
      <div>
        <form
          role="search"
          onSubmit={(event) => {
            event.preventDefault();
            dialog.current?.querySelector('a')?.click();
          }}
        >
          <Field label="Що шукати" enterKeyHint="search" value={query} onChange={setQuery} />
          <Button onClick={close}>Закрити</Button>
        </form>
        <Hint role="status">{statusOf(index, query, hits.length)}</Hint>
        <ul>
          {hits.map(({ address: to, page, heading, excerpt }) => (
            <li key={to}>
              <Link to={to} onClick={close}>
                <strong>{heading ? `${page} › ${heading}` : page}</strong>
                <span>
                  {excerpt.map(({ text, match }, at) =>
                    match ? <mark key={at}>{text}</mark> : text,
                  )}
                </span>
              </Link>
            </li>
          ))}
        </ul>
      </div>
    </dialog>
  );
}
