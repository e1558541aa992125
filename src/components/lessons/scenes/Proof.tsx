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
import { reliefOf } from '../../../networks/setup';
import { tellTracing, tellPoints, type ProofPoint } from '../../../text/lessons/proof';
import { Button, IconButton, Row } from '../../ui/controls';
import { Lines } from '../../ui/RichText/Lines';
import type { LegendTexts } from '../../views/GraphView/Legend';
import { viewOfShore } from '../../views/Stage/viewOfShore';
import { groundAt } from '../../views/Terrain/groundAt';
import { useBeat } from '../Lesson/context';
import { Show } from '../LessonStage/view';

const LEGEND: LegendTexts = { checked: 'перевірена', current: 'перевірна', weighted: 'на березі' };

/** The reader's run may end before the step that a lesson wants. */
function useStep(wanted: number): number {
  return Math.min(wanted, reliefOf(useBeat().setup).stepCount);
}

interface ShoreProps {
  readonly step: number;
  readonly marks?: Marks;
  readonly onVertex?: (name: string) => void;
}

function Shore({ step, marks = {}, onVertex }: ShoreProps): ReactNode {
  const { setup } = useBeat();
  const view = viewOfShore(setup, step, marks);
  const ground = groundAt(setup, stepOf(reliefOf(setup), step).weight);
  const vertexProps = onVertex && ((name: string) => ({ onClick: () => onVertex(name) }));
  return <Show {...view} legend={LEGEND} graph={{ ...view.graph, ground, vertexProps }} />;
}

interface ProofProps {
  readonly step: number;
  /** It is told and drawn on one route. Without it, the stage only shows the shore. */
  readonly point?: ProofPoint;
}

export function Proof({ step: wanted, point }: ProofProps): ReactNode {
  const relief = reliefOf(useBeat().setup);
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
  return (
    <>
      <Lines lines={[tellPoints(checks, route, crossing)[point]]} />
      <Shore step={step} marks={marks[point]} />
    </>
  );
}

/** The reader traces a route to the step's vertex, and tries to beat its weight. */
export function Dare({ step: wanted }: { readonly step: number }): ReactNode {
  const relief = reliefOf(useBeat().setup);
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

  return (
    <>
      <Row data-repeats>
        <IconButton
          label="Повернутися на крок"
          icon="M9 6l-5 5 5 5M4 11h10a5 5 0 0 1 5 5v2"
          disabled={stops.length === 1}
          onClick={() => setTraced(stops.slice(0, -1))}
        />
        {/* Keyed by place, so that the focus stays on the first of them. */}
        {onward.map((vertex, at) => (
          <Button key={at} aria-label={`Іти до вершини ${vertex}`} onClick={() => tap(vertex)}>
            →{vertex}
          </Button>
        ))}
      </Row>
      <div aria-live="polite">
        <Lines lines={[tellTracing(checks, route, crossingOf(relief, step, route))]} />
      </div>
      <Shore step={step} marks={{ route: stops }} onVertex={tap} />
    </>
  );
}
