import { useMemo, useState, type ReactNode } from 'react';
import { countRoutes, listRoutes, routeTo, verticesOf } from '../../../algorithm';
import { cityBlocks } from '../../../networks/ready/cityBlocks';
import { drawNetwork } from '../../../networks/picture/drawing';
import type { Network } from '../../../networks/network';
import { reliefOf } from '../../../networks/setup';
import { formatCount } from '../../../text/numbers';
import { counted } from '../../../text/plural';
import { rich, strong } from '../../../text/rich';
import { Button, Hint, RadioGroup } from '../../ui/controls';
import { RichText } from '../../ui/RichText';
import { Scene } from '../../views/Scene';
import { VertexSelect } from '../../views/VertexSelect';
import { EditableGraph } from '../../views/weights/EditableGraph';
import { FoldedWeights } from '../../views/weights/WeightList';
import styles from './styles.module.css';

const BLOCKS = cityBlocks(4, 3);
const written = (stops: readonly string[]): string => stops.join(' – ');

/** All the shortest routes to one vertex. Fig. 2.3 has no ties, so this has a network of its own. */
export function EqualRoutes({ to }: { readonly to: string }): ReactNode {
  const [setup, setSetup] = useState(BLOCKS);
  const [destination, setDestination] = useState(to);
  const [wanted, setWanted] = useState('');
  const { network, source } = setup;
  const relief = reliefOf(setup);
  const drawing = useMemo(() => drawNetwork(network, 0), [network]);

  const found = routeTo(relief, destination);
  if (!found) throw new Error('The blocks are connected, whatever their weights.');
  const kept = verticesOf(found);
  const others = listRoutes(relief, destination).filter(
    (stops) => written(stops) !== written(kept),
  );
  const routes = [kept, ...others];
  const shown = routes.find((stops) => written(stops) === wanted) ?? kept;
  const onChange = (next: Network): void => setSetup({ ...setup, network: next });
  const told =
    others.length === 0
      ? rich`До вершини ${destination} найкоротший шлях один, його протяжність — ${found.length}.`
      : rich`До вершини ${destination} є ${strong(counted(routes.length, ['найкоротший шлях', 'найкоротші шляхи', 'найкоротших шляхів']))} протяжністю ${found.length}. Таблиця зберігає той, який знайдено першим.`;

  return (
    <Scene
      label="Рівноцінні шляхи"
      className={styles.scene}
      ratio={drawing.bounds.width / drawing.bounds.height}
      toolbar={
        <>
          <VertexSelect
            label="Куди"
            vertices={relief.graph.vertices.filter((vertex) => vertex !== source)}
            value={destination}
            onChange={setDestination}
          />
          <Button disabled={setup === BLOCKS} onClick={() => setSetup(BLOCKS)}>
            Повернути ваги
          </Button>
        </>
      }
      picture={
        <EditableGraph
          network={network}
          drawing={drawing}
          marks={{ centres: [source], route: shown, alternatives: routes }}
          vertexProps={(name) => ({ onClick: () => name !== source && setDestination(name) })}
          onChange={onChange}
        />
      }
      narration={<RichText text={told} />}
    >
      <div className={styles.routes}>
        <RadioGroup
          legend="Який шлях показати"
          value={written(shown)}
          options={routes.map((stops) => [
            written(stops),
            stops === kept ? `${written(stops)} (у таблиці)` : written(stops),
          ])}
          onChange={setWanted}
        />
      </div>
      <Hint>
        Синім позначено ребра решти найкоротших шляхів. Натисніть на вагу, щоб змінити її.
      </Hint>
      <FoldedWeights network={network} onChange={onChange} />
    </Scene>
  );
}

/** For prose: the shortest routes between the far corners of blocks with `side` vertices a side. */
export function CornerRoutes({ side }: { readonly side: number }): ReactNode {
  const { count } = countRoutes(reliefOf(cityBlocks(side, side)))(String(side * side));
  return formatCount(count);
}
