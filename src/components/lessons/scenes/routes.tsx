// Whole routes on the stage: one, two to compare, or one being read from the table.
import type { ReactNode } from 'react';
import {
  finalTable,
  measureRoute,
  transfersOf,
  verticesOf,
  walkRoute,
  type Route,
  type RouteVisit,
} from '../../../algorithm';
import { reliefOf, type Setup } from '../../../networks/setup';
import { endOf, routeNear } from '../../../practice/asking/options';
import { narrateRouteBlock } from '../../../text/lessons/reading';
import { tellDetour, tellLength, tellStops } from '../../../text/lessons/routes';
import { formatRoute } from '../../../text/notation';
import { joinRich, rich, strong } from '../../../text/rich';
import { Lines } from '../../ui/RichText/Lines';
import { useBeat } from '../Lesson/context';
import { Show } from '../LessonStage/view';

function routeVia(setup: Setup, via: string): Route {
  const route = measureRoute(reliefOf(setup).graph, via.split(' '));
  if (!route) throw new Error(`The network has no route ${via}.`);
  return route;
}

interface SumProps {
  /** A route's vertices, parted by spaces. */
  readonly via: string;
  /** The edge between its ends, to compare it with. */
  readonly against?: string;
  /** Its transfers are told too. */
  readonly transfers?: boolean;
}

export function RouteSum({ via, against, transfers }: SumProps): ReactNode {
  const { setup } = useBeat();
  const route = routeVia(setup, via);
  const direct = against === undefined ? null : routeVia(setup, against);
  const sum = rich`Шлях ${tellStops(route)} має протяжність ${tellLength(route)}.${transfers ? ` Перевантажень на ньому: ${transfersOf(route)}.` : ''}`;
  return (
    <>
      <Lines lines={[direct ? tellDetour(direct, route) : sum]} />
      <Show
        graph={{ marks: { route: verticesOf(route), rivals: direct ? [verticesOf(direct)] : [] } }}
      />
    </>
  );
}

interface ReadingProps {
  readonly to: string;
  /** A block of Fig. 2.6 on the first row, or all the `rest` of the rows, or the route `written`. */
  readonly at: RouteVisit['block'] | 'rest' | 'written';
}

export function Reading({ to, at }: ReadingProps): ReactNode {
  const relief = reliefOf(useBeat().setup);
  const route = routeNear(relief, to);
  const visits = walkRoute(route);
  const index = typeof at === 'number' ? at - 1 : visits.length - 1;
  const { block, row, predecessor, written } = visits[index];
  const current = block >= 4 ? predecessor : row.vertex;
  const behind = written.map(({ vertex }) => vertex);
  const table = finalTable(relief);
  const rest = visits
    .slice(5)
    .filter((visit) => visit.block === 3 || (visit.block === 5 && visit.last));
  const told = (at === 'rest' ? rest : [visits[index]]).map((each) =>
    narrateRouteBlock(route, each),
  );
  return (
    <>
      <Lines
        lines={[at === 'written' ? [strong(formatRoute(route, true))] : joinRich(told, ' ')]}
      />
      <Show
        caption={`Шлях до ${endOf(route)}`}
        aside={typeof at === 'number' ? rich`блок ${at}` : undefined}
        graph={{
          // The other routes would give away what is still to be read.
          table: table.map((each) => ({ ...each, predecessor: null })),
          marks: { current, route: [block >= 3 ? predecessor : row.vertex, ...behind] },
        }}
        table={{ table, current, route: behind }}
        trail={typeof at === 'number' ? [at - 1, at] : [5, 2, 3, 4, 5, 6]}
        legend={{ start: 'початкова', current: 'поточна вершина' }}
      />
    </>
  );
}
