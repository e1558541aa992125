import { range } from 'd3';
import { useMemo, useState, type ReactNode } from 'react';
import { crossingOf, measureRoute, neighboursOf, stepOf, tableAfter } from '../../../algorithm';
import { drawLandscape } from '../../../networks/picture/drawing';
import { reliefOf } from '../../../networks/setup';
import { noWeightSign } from '../../../text/notation';
import { narrateProof } from '../../../text/proofNarration';
import { Select } from '../../ui/controls';
import { RichText } from '../../ui/RichText';
import { Legend, type LegendTexts } from '../../views/GraphView/Legend';
import { Scene } from '../../views/Scene';
import { Terrain } from '../../views/Terrain';
import { EditableGraph } from '../../views/weights/EditableGraph';
import { useNotebook } from '../Notebook';
import { NotebookStatus } from '../Notebook/Status';
import { Moves } from './Moves';
import { Landing, Trail } from './Trail';
import styles from './styles.module.css';

const LEGEND: LegendTexts = { checked: 'перевірена', current: 'перевірна', weighted: 'на березі' };

/** The proof as a dare: trace a shorter route to the vertex that block 2 chose at this step. */
export function Proof({ step: firstStep }: { readonly step: number }): ReactNode {
  const { setup, weights } = useNotebook();
  const { network, source } = setup;
  const relief = reliefOf(setup);
  const drawing = useMemo(() => drawLandscape(network), [network]);
  const [wanted, setWanted] = useState(firstStep);
  const [traced, setTraced] = useState<readonly string[]>([]);
  const [refused, setRefused] = useState<string | null>(null);

  const step = Math.min(wanted, relief.stepCount);
  const checks = stepOf(relief, step);
  // An edit keeps the route, but may make a vertex on it the goal.
  const kept = traced[0] === source ? traced : [source];
  const stops = kept.slice(0, kept.indexOf(checks.vertex) + 1 || undefined);
  const route = measureRoute(relief.graph, stops);
  if (!route) throw new Error('An edit of weights removes no edge.');
  const last = stops[stops.length - 1];
  const crossing = crossingOf(relief, step, route);
  const onward = neighboursOf(relief.graph, last)
    .map(({ vertex }) => vertex)
    .filter((vertex) => last !== checks.vertex && !stops.includes(vertex));

  function trace(next: readonly string[]): void {
    setTraced(next);
    setRefused(null);
  }

  function tap(vertex: string): void {
    if (onward.includes(vertex)) trace([...stops, vertex]);
    else if (stops.includes(vertex)) trace(stops.slice(0, stops.indexOf(vertex) + 1));
    else if (last === checks.vertex) {
      setRefused('Шлях уже прокладено. Щоб спробувати інший, поверніться назад.');
    } else setRefused(`Між вершинами ${last} та ${vertex} немає ребра.`);
  }

  return (
    <Scene
      label="Доведення на рисунку"
      toolbar={
        <Select
          label="Перевіряємо"
          value={step}
          options={range(2, relief.stepCount + 1).map((each) => [
            each,
            `вершину ${stepOf(relief, each).vertex} (крок ${each})`,
          ])}
          onChange={(next) => {
            setWanted(next);
            trace([]);
          }}
        />
      }
      picture={
        <EditableGraph
          {...weights}
          drawing={drawing}
          table={tableAfter(relief, step - 1)}
          noWeight={noWeightSign(relief)}
          marks={{ current: checks.vertex, route: stops }}
          ground={() => <Terrain relief={relief} plan={drawing} level={checks.weight} />}
          traffic={crossing && <Landing drawing={drawing} vertex={crossing.stop.vertex} />}
          vertexProps={(name) => ({ onClick: () => tap(name) })}
        />
      }
      controls={<Moves stops={stops} onward={onward} onTrace={trace} />}
      narration={
        <>
          <Trail route={route} crossing={crossing} />
          {refused ?? <RichText text={narrateProof(checks, route, crossing)} />}
        </>
      }
      className={styles.proof}
    >
      <Legend texts={LEGEND} />
      <NotebookStatus />
    </Scene>
  );
}
