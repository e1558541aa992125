import { useRef, type ReactNode } from 'react';
import { withoutRoad } from '../../../networks/edits/edit';
import { roadKey } from '../../../networks/network';
import { edgeName } from '../../../text/notation';
import { CROSS, IconButton, Stack } from '../../ui/controls';
import { WeightField } from '../../views/WeightField';
import { usePage } from '../Pager';
import { NewRoad } from './NewRoad';
import type { EditorProps } from './props';
import styles from './styles.module.css';

const ON_A_PAGE = 20;

export function RoadList({ network, onChange }: EditorProps): ReactNode {
  const list = useRef<HTMLUListElement>(null);
  const [shown, pager] = usePage('Ребра', [...network.edges.entries()], ON_A_PAGE);

  function remove(index: number): void {
    onChange(withoutRoad(network, index));
    list.current?.focus({ preventScroll: true });
  }

  return (
    <Stack>
      <NewRoad network={network} onChange={onChange} />
      <ul ref={list} tabIndex={-1} aria-label="Ребра" className={styles.roads}>
        {shown.map(([index, edge]) => (
          <li key={roadKey(edge)}>
            <span>{edgeName(edge)}</span>
            <WeightField hideLabel network={network} index={index} onChange={onChange} />
            <IconButton
              label={`Видалити ребро ${edgeName(edge)}`}
              icon={CROSS}
              onClick={() => remove(index)}
            />
          </li>
        ))}
      </ul>
      {pager}
    </Stack>
  );
}
