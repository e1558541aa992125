import { useDoc } from '@docusaurus/plugin-content-docs/client';
import { useLocation } from '@docusaurus/router';
import { useEffect, useMemo } from 'react';
import * as v from 'valibot';
import { decodeNotebook } from '../../../formats/notebookLink';
import { setupOf, type Example } from '../../../networks/ready/examples';
import type { Setup } from '../../../networks/setup';
import { currentAddress, useQueryParam } from '../../ui/hooks/useQuery';
import { usePlace } from '../../ui/storage/place';
import { useLinkedSetup, type LinkedSetup } from '../../views/Stage/useLinkedSetup';

/**
 * The lesson's network, which lives in the page's address. The weights and the start go along to
 * the next lesson on the same network; the switch does not, since each lesson needs its own.
 */
export function useNotebook(unit: boolean): LinkedSetup {
  // plugins/remarkTags.ts has checked it.
  const { network: own = 'book' } = useDoc().frontMatter as { network?: Example };
  const example = useMemo(() => setupOf(own, unit), [own, unit]);
  const linked = useLinkedSetup(example);
  const { pathname } = useLocation();
  const link = useQueryParam('net');
  const [carried, carry] = usePlace(JSON.stringify(own), v.string(), '', 'lessons');

  const notebook = useMemo(() => {
    function change(next: Setup): void {
      carry('');
      linked.change(next);
    }
    return { ...linked, change };
  }, [linked, carry]);
  useEffect(() => {
    // A lesson stays on screen while the next page loads, when the address is no longer its own.
    if (currentAddress().pathname !== pathname) return;
    const brought = decodeNotebook(carried, example.network);
    if (link !== null) carry(link);
    else if (brought) notebook.change({ ...brought, unit });
  }, [link, carried, carry, notebook, example, unit, pathname]);
  return notebook;
}
