import { MOST_DRAWN_VERTICES } from '../../../formats/limits';
import type { Network } from '../../../networks/network';
import type { ChangeKind } from '../useUndo';

export interface EditorProps {
  readonly network: Network;
  /** `renamed` lets the source follow its vertex. */
  readonly onChange: (
    network: Network,
    kind?: ChangeKind,
    renamed?: readonly [old: string, name: string],
  ) => void;
}

export const TOO_MANY_VERTICES = `На рисунку може бути до ${MOST_DRAWN_VERTICES} вершин. Більшу мережу відкрийте з файлу.`;
