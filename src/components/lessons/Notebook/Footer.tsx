import Link from '@docusaurus/Link';
import type { ReactNode } from 'react';
import { BOOK_NETWORK, CHOSEN_EDGES } from '../../../networks/book';
import { edgeName } from '../../../text/notation';
import { listed } from '../../../text/plural';
import { Hint } from '../../ui/controls';
import { NotebookStatus } from './Status';

export function ChosenWeightsNote(): ReactNode {
  const names = listed(CHOSEN_EDGES.map((at) => edgeName(BOOK_NETWORK.edges[at])));
  return (
    <Hint>
      Рис. 2.3 <Link to="/reference/source#figure">відновлено за таблицями</Link>: ваги ребер{' '}
      {names} (у штрихових рамках) дібрали ми. У вашому підручнику вони й тимчасові ваги вершин
      можуть бути іншими, але порядок кроків, остання таблиця і шляхи — ті самі.
    </Hint>
  );
}

export const NOTEBOOK_FOOTER = (
  <>
    <NotebookStatus />
    <ChosenWeightsNote />
  </>
);
