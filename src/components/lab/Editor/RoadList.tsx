import { useRef, useState, type ReactNode } from 'react';
import { withoutRoad } from '../../../networks/edits/edit';
import { roadKey } from '../../../networks/network';
import { edgeName } from '../../../text/notation';
import { CROSS, IconButton, Stack } from '../../ui/controls';
import { WeightField } from '../../views/WeightField';
import { existingPage, Pager } from '../Pager';
import { NewRoad } from './NewRoad';
import type { EditorProps } from './props';
import styles from './styles.module.css';

const ON_A_PAGE = 20;

export function RoadList({ network, onChange }: EditorProps): ReactNode {
  const { edges } = network;
  const list = useRef<HTMLUListElement>(null);
  const [wanted, setWanted] = useState(0);
  const page = existingPage(wanted, edges.length, ON_A_PAGE);
  const first = page * ON_A_PAGE;

  function remove(index: number): void {
    onChange(withoutRoad(network, index));
    list.current?.focus({ preventScroll: true });
  }

  return (
    <Stack>
      <NewRoad network={network} onChange={onChange} />
      <ul ref={list} tabIndex={-1} aria-label="Ребра" className={styles.roads}>
        {edges.slice(first, first + ON_A_PAGE).map((edge, at) => (
          <li key={roadKey(edge)}>
            <span>{edgeName(edge)}</span>
            <WeightField hideLabel network={network} index={first + at} onChange={onChange} />
            <IconButton
              label={`Видалити ребро ${edgeName(edge)}`}
              icon={CROSS}
              onClick={() => remove(first + at)}
            />
          </li>
        ))}
      </ul>
      <Pager label="Ребра" count={edges.length} size={ON_A_PAGE} page={page} onPage={setWanted} />
    </Stack>
  );
}
