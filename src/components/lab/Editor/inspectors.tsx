import { useState, type ReactNode } from 'react';
import {
  nameProblem,
  rivalRoad,
  withoutVertex,
  withRoad,
  withVertexNudged,
  withVertexRenamed,
} from '../../../networks/edits/edit';
import { cleanName } from '../../../networks/names';
import type { Network, Place } from '../../../networks/network';
import { edgeName } from '../../../text/notation';
import {
  Button,
  IconButton,
  DraftField,
  Notice,
  Row,
  Switch,
  type DraftFieldProps,
} from '../../ui/controls';
import type { EditorProps } from './props';
import styles from './styles.module.css';

export const BIN = 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13';

const MOVES = [
  ['Ліворуч', -1, 0, 'M19 12H5m6-6-6 6 6 6'],
  ['Угору', 0, -1, 'M12 19V5m-6 6 6-6 6 6'],
  ['Униз', 0, 1, 'M12 5v14m-6-6 6 6 6-6'],
  ['Праворуч', 1, 0, 'M5 12h14m-6-6 6 6-6 6'],
] as const;

interface VertexProps extends EditorProps {
  readonly onRemove: (network: Network) => void;
  readonly place: Place;
}

/** What stands above the picture, in sight on any screen. */
export function VertexName({ network, place, onChange, onRemove }: VertexProps): ReactNode {
  const { name } = place;
  const rename: DraftFieldProps['apply'] = (text) => {
    const problem = nameProblem(network, text, place);
    if (problem) return { problem };
    const value = cleanName(text);
    onChange(withVertexRenamed(network, name, value));
    return { value };
  };
  return (
    <>
      <DraftField
        hideLabel
        label="Назва вершини"
        className={styles.name}
        value={name}
        apply={rename}
      />
      <IconButton
        label="Видалити вершину"
        icon={BIN}
        onClick={() => onRemove(withoutVertex(network, name))}
      />
    </>
  );
}

export function VertexMoves({
  network,
  place: { name },
  onChange,
}: Omit<VertexProps, 'onRemove'>): ReactNode {
  return (
    <Row role="group" aria-label="Пересунути вершину" className={styles.inspector}>
      <span className={styles.moves} data-repeats>
        {MOVES.map(([label, x, y, icon]) => (
          <IconButton
            key={label}
            label={label}
            icon={icon}
            onClick={() => onChange(withVertexNudged(network, name, { x, y }), 'repeat')}
          />
        ))}
      </span>
    </Row>
  );
}

interface RoadProps extends EditorProps {
  readonly index: number;
}

export function RoadInspector({ network, index, onChange }: RoadProps): ReactNode {
  const road = network.edges[index];
  const [refused, setRefused] = useState(false);

  function replace(next: typeof road): void {
    const blocked = rivalRoad(network, next, index) >= 0;
    setRefused(blocked);
    if (!blocked) onChange(withRoad(network, next, index));
  }

  return (
    <Row role="group" aria-label={`Вибране ребро ${edgeName(road)}`} className={styles.inspector}>
      <Switch
        label="Одностороннє ребро"
        checked={road.oneWay ?? false}
        onChange={(oneWay) => replace({ ...road, oneWay })}
      />
      {road.oneWay && (
        <Button onClick={() => replace({ ...road, from: road.to, to: road.from })}>
          Змінити напрямок
        </Button>
      )}
      {refused && (
        <Notice tone="bad" role="alert">
          У тому напрямку вже є інше ребро. Спершу видаліть його.
        </Notice>
      )}
    </Row>
  );
}
