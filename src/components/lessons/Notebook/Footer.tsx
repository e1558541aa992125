import Link from '@docusaurus/Link';
import type { ReactNode } from 'react';
import { Hint } from '../../ui/controls';
import { NotebookStatus } from './Status';

export function ChosenWeightsNote(): ReactNode {
  return (
    <Hint>
      Рис. 2.3 <Link to="/reference/source#figure">відновлено</Link>: ваги у штрихових рамках —
      наші.
    </Hint>
  );
}

export const NOTEBOOK_FOOTER = (
  <>
    <NotebookStatus />
    <ChosenWeightsNote />
  </>
);
