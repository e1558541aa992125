import { useState, type ReactNode } from 'react';
import {
  nameProblem,
  rivalRoad,
  withoutRoad,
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
  LiveField,
  Notice,
  Row,
  Switch,
  type LiveFieldProps,
} from '../../ui/controls';
import type { EditorProps } from './props';
import styles from './styles.module.css';

const MOVES = [
  ['Ліворуч', -1, 0, 'M19 12H5m6-6-6 6 6 6'],
  ['Угору', 0, -1, 'M12 19V5m-6 6 6-6 6 6'],
  ['Униз', 0, 1, 'M12 5v14m-6-6 6 6 6-6'],
  ['Праворуч', 1, 0, 'M5 12h14m-6-6 6 6-6 6'],
] as const;

interface InspectorProps extends EditorProps {
  readonly onRemove: (network: Network) => void;
}

export function VertexInspector({
  network,
  place,
  onChange,
  onRemove,
}: InspectorProps & { readonly place: Place }): ReactNode {
  const { name } = place;
  const rename: LiveFieldProps['apply'] = (text) => {
    const problem = nameProblem(network, text, place);
    if (problem) return { problem };
    const value = cleanName(text);
    onChange(withVertexRenamed(network, name, value), 'typing', [name, value]);
    return { value };
  };
  return (
    <Row role="group" aria-label="Вибрана вершина" className={styles.inspector}>
      <LiveField label="Назва вершини" value={name} apply={rename} />
      <Button onClick={() => onRemove(withoutVertex(network, name))}>Видалити вершину</Button>
      <span className={styles.moves} data-repeats>
        {MOVES.map(([label, x, y, icon]) => (
          <IconButton
            key={label}
            label={label}
            icon={icon}
            onClick={() => onChange(withVertexNudged(network, name, { x, y }), 'typing')}
          />
        ))}
      </span>
    </Row>
  );
}

interface RoadProps extends InspectorProps {
  readonly index: number;
}

export function RoadInspector({ network, index, onChange, onRemove }: RoadProps): ReactNode {
  const road = network.edges[index];
  const [refused, setRefused] = useState(false);

  function replace(next: typeof road): void {
    const blocked = rivalRoad(network, next, index) >= 0;
    setRefused(blocked);
    if (!blocked) onChange(withRoad(network, next, index));
  }

  return (
    <Row role="group" aria-label={`Вибране ребро ${edgeName(road)}`} className={styles.inspector}>
      <Button onClick={() => onRemove(withoutRoad(network, index))}>Видалити ребро</Button>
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
