import { useDoc } from '@docusaurus/plugin-content-docs/client';
import { useMemo } from 'react';
import { setupOf, type Example } from '../../../networks/ready/examples';
import type { Setup } from '../../../networks/setup';
import { useLinkedSetup, type LinkedSetup } from '../../views/Stage/useLinkedSetup';

export interface LessonSetup extends LinkedSetup {
  /** The example with the switch off. */
  readonly realExample: Setup;
}

/** The lesson's network. An edit lives in the page's address, and so stays in its lesson. */
export function useLessonSetup(unit: boolean): LessonSetup {
  // plugins/remarkTags.ts has checked it.
  const { network: own = 'book' } = useDoc().frontMatter as { network?: Example };
  const realExample = useMemo(() => setupOf(own, false), [own]);
  const example = useMemo(
    () => (unit ? setupOf(own, true) : realExample),
    [own, unit, realExample],
  );
  const linked = useLinkedSetup(example);
  return useMemo(() => ({ ...linked, realExample }), [linked, realExample]);
}
