// The moment when block 2 has chosen a vertex, with the checked ones under water.
import { useState, type ReactNode } from 'react';
import {
  crossingOf,
  measureRoute,
  neighboursOf,
  routeRound,
  routeTo,
  stepOf,
  verticesOf,
} from '../../../algorithm';
import type { Marks } from '../../../networks/picture/marks';
import { tellTracing, tellPoints, type ProofPoint } from '../../../text/lessons/proof';
import { Button, IconButton, Row } from '../../ui/controls';
import { Lines } from '../../ui/RichText/Lines';
import type { GraphViewProps } from '../../views/GraphView';
import type { LegendTexts } from '../../views/GraphView/Legend';
import type { View } from '../../views/Stage/view';
import { viewOfShore } from '../../views/Stage/viewOfShore';
import { terrainAt } from '../../views/Terrain/terrainAt';
import { useBeat } from '../Lesson/context';
import { Show } from '../LessonStage/view';

const LEGEND: LegendTexts = { checked: 'перевірена', current: 'перевірна', weighted: 'на березі' };

/** The reader's run may end before the step that a lesson wants. */
function useStep(wanted: number): number {
  return Math.min(wanted, useBeat().relief.stepCount);
}

interface ShoreProps extends Pick<View, 'words'>, Pick<GraphViewProps, 'marks' | 'vertexProps'> {
  readonly step: number;
}

function Shore({ step, words, marks = {}, vertexProps }: ShoreProps): ReactNode {
  const { setup, relief } = useBeat();
  const view = viewOfShore(setup, step, marks);
  const terrain = terrainAt(setup, stepOf(relief, step).weight);
  const graph = { ...view.graph, terrain, vertexProps };
  return <Show {...view} words={words} legend={LEGEND} graph={graph} />;
}

interface ProofProps {
  readonly step: number;
  /** The point of the proof to tell, and to draw on one route. Without it, the stage only shows the shore. */
  readonly point?: ProofPoint;
}

export function Proof({ step: wanted, point }: ProofProps): ReactNode {
  const { relief } = useBeat();
  const step = useStep(wanted);
  const checks = stepOf(relief, step);
  const route = point && (routeRound(relief, step) ?? routeTo(relief, checks.vertex));
  const crossing = route && crossingOf(relief, step, route);
  if (!crossing) return <Shore step={step} />;
  const stops = verticesOf(route);
  const marks: Record<ProofPoint, Marks> = {
    ashore: { route: stops },
    walked: { route: stops.slice(0, crossing.at + 1) },
    lightest: { targets: [crossing.stop.vertex] },
    rest: { route: stops },
  };
  const words = [tellPoints(checks, route, crossing)[point]];
  return <Shore step={step} words={words} marks={marks[point]} />;
}

/** The reader traces a route to the step's vertex, and tries to beat its weight. */
export function Dare({ step: wanted }: { readonly step: number }): ReactNode {
  const { relief } = useBeat();
  const step = useStep(wanted);
  const [traced, setTraced] = useState<readonly string[]>([]);
  const checks = stepOf(relief, step);
  // An edit keeps the route, but may make a vertex on it the goal.
  const kept = traced[0] === relief.source ? traced : [relief.source];
  const stops = kept.slice(0, kept.indexOf(checks.vertex) + 1 || undefined);
  const route = measureRoute(relief.graph, stops);
  if (!route) throw new Error('An edit of weights removes no edge.');
  const last = stops[stops.length - 1];
  const onward = neighboursOf(relief.graph, last)
    .map(({ vertex }) => vertex)
    .filter((vertex) => last !== checks.vertex && !stops.includes(vertex));

  function tap(vertex: string): void {
    if (onward.includes(vertex)) setTraced([...stops, vertex]);
    else if (stops.includes(vertex)) setTraced(stops.slice(0, stops.indexOf(vertex) + 1));
  }

  const vertexProps = (name: string): object => ({ onClick: () => tap(name) });
  return (
    <>
      <Row data-repeats>
        <IconButton
          label="Повернутися на крок"
          icon="M9 6l-5 5 5 5M4 11h10a5 5 0 0 1 5 5v2"
          disabled={stops.length === 1}
          onClick={() => setTraced(stops.slice(0, -1))}
        />
        {/* Keyed by index, so that the focus stays on the first of them. */}
        {onward.map((vertex, at) => (
          <Button key={at} aria-label={`Іти до вершини ${vertex}`} onClick={() => tap(vertex)}>
            →{vertex}
          </Button>
        ))}
      </Row>
      <div aria-live="polite">
        <Lines lines={[tellTracing(checks, route, crossingOf(relief, step, route))]} />
      </div>
      <Shore step={step} marks={{ route: stops }} vertexProps={vertexProps} />
    </>
  );
}
