import type { ReactNode } from 'react';
import * as v from 'valibot';
import { routeTo, finalTable, walkRoute } from '../../../algorithm';
import { reliefOf } from '../../../networks/setup';
import { formatRoute, noWeightSign } from '../../../text/notation';
import { narrateRouteBlock } from '../../../text/routeNarration';
import { VertexSelect } from '../../views/VertexSelect';
import { Flowchart } from '../../views/Flowchart';
import { ROUTE_CHART } from '../../views/Flowchart/charts';
import { Legend, type LegendTexts } from '../../views/GraphView/Legend';
import { NOTEBOOK_FOOTER } from '../Notebook/Footer';
import { useNotebook } from '../Notebook';
import { SourceSelect } from '../../views/Player/SetupControls';
import { RichText } from '../../ui/RichText';
import { usePlace } from '../../ui/storage/place';
import { Stepper } from '../../views/Stepper';
import { usePlayback } from '../../views/Stepper/usePlayback';
import { ReliefTable } from '../../views/tables/ReliefTable';
import { EditableGraph } from '../../views/weights/EditableGraph';
import { WeightList } from '../../views/weights/WeightList';
import styles from './styles.module.css';

const LEGEND: LegendTexts = { current: 'поточна вершина', final: 'найкоротші шляхи' };

/** Replays Fig. 2.6: the finished table read backwards from a chosen destination. */
export function RouteReader({ to }: { readonly to: string }): ReactNode {
  const { setup, weights, change } = useNotebook();
  const { source } = setup;
  const relief = reliefOf(setup);
  const others = relief.graph.vertices.filter((vertex) => vertex !== source);
  const [wanted, setWanted] = usePlace('destination', v.string(), to);
  const [position, setPosition] = usePlace('route', v.number(), 0);

  const destination = others.includes(wanted) ? wanted : others[0];
  const route = routeTo(relief, destination);
  if (!route) throw new Error('Fig. 2.3 is connected, whatever its weights.');
  const visits = walkRoute(route);
  const at = Math.min(position, visits.length - 1);
  const playback = usePlayback(at, visits.length - 1, setPosition);

  const visit = visits[at];
  const { block, row, predecessor, written } = visit;
  const done = at === visits.length - 1;
  const current = block >= 4 ? predecessor : row.vertex;
  const behind = written.map(({ vertex }) => vertex);
  const table = finalTable(relief);
  const noWeight = noWeightSign(relief);
  const trail = [visits[at - 1]?.block ?? 0, block, ...(done ? [6] : [])];

  function choose(vertex: string): void {
    if (vertex === source) return;
    setWanted(vertex);
    playback.go(0);
  }

  return (
    <Stepper
      label="Читання шляху з таблиці"
      playback={playback}
      toolbar={
        <>
          <SourceSelect setup={setup} onSetup={change} />
          <VertexSelect label="Куди" vertices={others} value={destination} onChange={choose} />
        </>
      }
      picture={
        <EditableGraph
          {...weights}
          table={table}
          noWeight={noWeight}
          finished
          marks={{ current, route: [block >= 3 ? predecessor : row.vertex, ...behind] }}
          vertexProps={(name) => ({ onClick: () => choose(name) })}
        />
      }
      place={`Шлях до вершини ${destination} · блок ${block}`}
      narration={
        <>
          <RichText text={narrateRouteBlock(route, visit)} />
          {!done && written.length > 0 && (
            <div className={styles.written}>
              … – {formatRoute({ ...route, stops: written }, true)}
            </div>
          )}
        </>
      }
      table={
        <ReliefTable
          caption="Готовий рельєф графа"
          hideCaption
          folded
          table={table}
          noWeight={noWeight}
          current={current}
          targets={behind}
        />
      }
      panels={[
        {
          id: 'chart',
          title: 'Блок-схема',
          content: <Flowchart chart={ROUTE_CHART} trail={trail} />,
        },
        { id: 'weights', title: 'Ваги', content: <WeightList {...weights} /> },
      ]}
      footer={
        <>
          <Legend texts={LEGEND} />
          {NOTEBOOK_FOOTER}
        </>
      }
    />
  );
}
