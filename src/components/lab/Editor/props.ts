import { MOST_DRAWN_VERTICES } from '../../../formats/limits';
import type { Network } from '../../../networks/network';
import type { ChangeKind } from '../useUndo';

export interface EditorProps {
  readonly network: Network;
  readonly onChange: (network: Network, kind?: ChangeKind) => void;
}

export const TOO_MANY_VERTICES = `На рисунку може бути до ${MOST_DRAWN_VERTICES} вершин. Більшу мережу відкрийте з файлу.`;
