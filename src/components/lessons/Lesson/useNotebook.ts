import { useDoc } from '@docusaurus/plugin-content-docs/client';
import { useLocation } from '@docusaurus/router';
import { useCallback, useEffect, useMemo } from 'react';
import * as v from 'valibot';
import { decodeNotebook, encodeNotebook } from '../../../formats/notebookLink';
import { setupOf, type Example } from '../../../networks/ready/examples';
import type { Setup } from '../../../networks/setup';
import { currentAddress, setQueryParam, useQueryParam } from '../../ui/hooks/useQuery';
import { usePlace } from '../../ui/storage/place';

export interface Notebook {
  readonly setup: Setup;
  /** The lesson's own example. `setup` is this very object until something differs. */
  readonly example: Setup;
  /** The address names a network that cannot be read. */
  readonly damaged: boolean;
  readonly change: (setup: Setup) => void;
}

const PARAM = 'net';

/**
 * The lesson's network, which lives in the page's address. The weights and the start go along to
 * the next lesson on the same network; the switch does not, since each lesson needs its own.
 */
export function useNotebook(unit: boolean): Notebook {
  // plugins/remarkTags.ts has checked it.
  const { network: own = 'book' } = useDoc().frontMatter as { network?: Example };
  const example = useMemo(() => setupOf(own, unit), [own, unit]);
  const { pathname } = useLocation();
  const link = useQueryParam(PARAM);
  const [carried, carry] = usePlace(JSON.stringify(own), v.string(), '', 'lessons');

  const change = useCallback(
    (next: Setup) => {
      const text = encodeNotebook(next);
      carry('');
      setQueryParam(PARAM, text === encodeNotebook(example) ? null : text);
    },
    [example, carry],
  );
  useEffect(() => {
    // A lesson stays on screen while the next page loads, when the address is no longer its own.
    if (currentAddress().pathname !== pathname) return;
    const brought = decodeNotebook(carried, example.network);
    if (link !== null) carry(link);
    else if (brought) change({ ...brought, unit });
  }, [link, carried, carry, change, example, unit, pathname]);

  return useMemo(() => {
    const linked =
      link === null || link === encodeNotebook(example)
        ? example
        : decodeNotebook(link, example.network);
    return { setup: linked ?? example, example, damaged: linked === null, change };
  }, [link, example, change]);
}
