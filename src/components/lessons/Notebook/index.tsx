import { useDoc } from '@docusaurus/plugin-content-docs/client';
import { createContext, useContext, useMemo, useState, type ReactNode } from 'react';
import { decodeNotebook, encodeNotebook } from '../../../formats/notebookLink';
import { bookSetup, CHOSEN_EDGES } from '../../../networks/ready/book';
import type { Setup } from '../../../networks/setup';
import { Notice } from '../../ui/controls';
import { setQueryParam, useQueryParam } from '../../ui/hooks/useQuery';
import { ResetCount } from '../../views/weights/WeightList';
import type { Network } from '../../../networks/network';

export interface Notebook {
  readonly setup: Setup;
  /** The book's example for this page. `setup` is this very object until something differs. */
  readonly book: Setup;
  /** For a picture or a list in which the reader edits the weights. */
  readonly weights: {
    readonly network: Network;
    readonly unit: boolean;
    readonly chosen: readonly number[];
    readonly changed: readonly number[];
    readonly onChange: (network: Network) => void;
  };
  readonly change: (setup: Setup) => void;
  readonly reset: () => void;
}

const PARAM = 'net';
const NotebookContext = createContext<Notebook | null>(null);

export function useNotebook(): Notebook {
  const notebook = useContext(NotebookContext);
  if (!notebook) throw new Error('A lesson widget was used outside a page of docs/.');
  return notebook;
}

/**
 * The one network that a page's widgets share. It lives in the page's address and nowhere else.
 * `unit_weights: true` in the page's front matter picks the second run.
 */
export function NotebookProvider({ children }: { readonly children: ReactNode }): ReactNode {
  const { frontMatter } = useDoc();
  const unit = 'unit_weights' in frontMatter && frontMatter.unit_weights === true;
  const link = useQueryParam(PARAM);
  const [resets, setResets] = useState(0);

  const [notebook, damaged] = useMemo((): [Notebook, boolean] => {
    const book = bookSetup(unit);
    const isBook = (setup: Setup): boolean => encodeNotebook(setup) === encodeNotebook(book);
    const linked = link === null ? book : decodeNotebook(link);
    const setup = linked && !isBook(linked) ? linked : book;
    const changed = setup.network.edges.flatMap(({ weight }, at) =>
      weight === book.network.edges[at].weight ? [] : [at],
    );
    const chosen = CHOSEN_EDGES.filter((at) => !changed.includes(at));
    const change = (next: Setup): void =>
      setQueryParam(PARAM, isBook(next) ? null : encodeNotebook(next));
    const reset = (): void => {
      change(book);
      setResets((count) => count + 1);
    };
    const onChange = (network: Network): void => change({ ...setup, network });
    const weights = { network: setup.network, unit: setup.unit, chosen, changed, onChange };
    return [{ setup, book, weights, change, reset }, linked === null];
  }, [link, unit]);

  return (
    <NotebookContext value={notebook}>
      {damaged && (
        <Notice tone="warning" role="alert">
          Посилання пошкоджене або неповне: мережу з нього прочитати не вдалося. Показуємо приклад
          із підручника.
        </Notice>
      )}
      <ResetCount value={resets}>{children}</ResetCount>
    </NotebookContext>
  );
}
