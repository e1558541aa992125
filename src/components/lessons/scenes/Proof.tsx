import { useState, type ReactNode } from 'react';
import { crossingOf, measureRoute, neighboursOf, stepOf, tableAfter } from '../../../algorithm';
import { reliefOf } from '../../../networks/setup';
import { narrateProof } from '../../../text/lessons/proof';
import { Button, IconButton, Row } from '../../ui/controls';
import type { LegendTexts } from '../../views/GraphView/Legend';
import { useBeat } from '../Lesson/context';
import { Lines } from '../prose/Told';
import { Show } from '../Stage/view';
import { groundAt } from './water';

const LEGEND: LegendTexts = { checked: 'перевірена', current: 'перевірна', weighted: 'на березі' };

interface Props {
  readonly step: number;
  /** The reader traces a route. Otherwise the stage only shows the shore. */
  readonly dare?: boolean;
}

/** The moment when block 2 has chosen a vertex, with the checked ones under water. */
export function Proof({ step: wanted, dare }: Props): ReactNode {
  const { setup } = useBeat();
  const relief = reliefOf(setup);
  const [traced, setTraced] = useState<readonly string[]>([]);
  const step = Math.min(wanted, relief.stepCount);
  const checks = stepOf(relief, step);
  // An edit keeps the route, but may make a vertex on it the goal.
  const kept = traced[0] === setup.source ? traced : [setup.source];
  const stops = kept.slice(0, kept.indexOf(checks.vertex) + 1 || undefined);
  const route = measureRoute(relief.graph, stops);
  if (!route) throw new Error('An edit of weights removes no edge.');
  const last = stops[stops.length - 1];
  const crossing = crossingOf(relief, step, route);
  const onward = neighboursOf(relief.graph, last)
    .map(({ vertex }) => vertex)
    .filter((vertex) => last !== checks.vertex && !stops.includes(vertex));

  function tap(vertex: string): void {
    if (onward.includes(vertex)) setTraced([...stops, vertex]);
    else if (stops.includes(vertex)) setTraced(stops.slice(0, stops.indexOf(vertex) + 1));
  }

  return (
    <>
      {dare && (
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
            <Lines lines={[narrateProof(checks, route, crossing)]} />
          </div>
        </>
      )}
      <Show
        caption={`Крок ${step} · блок 2`}
        legend={LEGEND}
        graph={{
          table: tableAfter(relief, step - 1),
          marks: { current: checks.vertex, route: dare ? stops : [] },
          ground: groundAt(setup, checks.weight),
          vertexProps: dare ? (name) => ({ onClick: () => tap(name) }) : undefined,
        }}
      />
    </>
  );
}
