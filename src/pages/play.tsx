import Head from '@docusaurus/Head';
import { useLocation } from '@docusaurus/router';
import useIsBrowser from '@docusaurus/useIsBrowser';
import type { ReactNode } from 'react';
import { Play } from '../components/site/Play';
import { onDemand } from '../components/ui/onDemand';
import { Page } from '../components/ui/Page';

const LinkedPlayer = onDemand(() => import('../components/lab/LinkedPlayer'));

/** It runs before the first paint, so that a frame never shows the site round the player. */
const MARK_FRAME = "document.documentElement.toggleAttribute('data-framed',self!==top)";

export default function PlayPage(): ReactNode {
  const fragment = useLocation().hash.slice(1);
  const isLinked = useIsBrowser() && fragment.startsWith('net');
  return (
    <Page
      wide
      title="Програвач алгоритму Дейкстри"
      description="Пройдіть алгоритм Дейкстри крок за кроком, змініть вагу ребра й подивіться, як змінюються найкоротші шляхи."
    >
      <Head>
        <script>{MARK_FRAME}</script>
      </Head>
      <h1 className="visually-hidden">Програвач</h1>
      {isLinked ? <LinkedPlayer key={fragment} fragment={fragment} /> : <Play />}
    </Page>
  );
}
