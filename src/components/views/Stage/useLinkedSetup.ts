import { useCallback, useMemo } from 'react';
import { decodeNotebook, encodeNotebook } from '../../../formats/notebookLink';
import { orExample, type Setup } from '../../../networks/setup';
import { setQueryParam, useQueryParam } from '../../ui/hooks/useQuery';

export interface LinkedSetup {
  readonly setup: Setup;
  /** The page's own example. `setup` is this very object until something differs. */
  readonly example: Setup;
  /** The address names a network that cannot be read. */
  readonly damaged: boolean;
  readonly change: (setup: Setup) => void;
}

/** The example with the reader's weights, start and switch, which live in the page's address. */
export function useLinkedSetup(example: Setup): LinkedSetup {
  const link = useQueryParam('net');
  const change = useCallback(
    (next: Setup) =>
      setQueryParam('net', orExample(next, example) === example ? null : encodeNotebook(next)),
    [example],
  );
  return useMemo(() => {
    const linked = link === null ? example : decodeNotebook(link, example.network);
    return { setup: orExample(linked ?? example, example), example, damaged: !linked, change };
  }, [link, example, change]);
}
