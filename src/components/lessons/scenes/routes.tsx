// Whole routes on the stage: one, two to compare, or one being read from the table.
import type { ReactNode } from 'react';
import {
  finalTable,
  measureRoute,
  transfersOf,
  verticesOf,
  walkRoute,
  withoutRoutes,
  type Route,
  type RouteVisit,
} from '../../../algorithm';
import type { Drawing } from '../../../networks/picture/drawing';
import { reliefOf, type Setup } from '../../../networks/setup';
import { endOf, routeNear } from '../../../practice/asking/options';
import { tellRouteBlock } from '../../../text/lessons/reading';
import { tellDetour, tellLength, tellStops } from '../../../text/lessons/routes';
import { formatRoute } from '../../../text/notation';
import { asVertex, B, joinRich, rich, strong } from '../../../text/rich';
import { Lines } from '../../ui/RichText/Lines';
import { viewOfRoutes } from '../../views/Stage/view';
import { ENVELOPE } from '../../views/Terrain/Envelope';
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

/** A parcel by each vertex at which it is reloaded. */
const parcelsAt =
  (stops: readonly string[]) =>
  ({ vertices }: Drawing): ReactNode =>
    vertices
      .filter(({ name }) => stops.includes(name))
      .map(({ name, label }) => (
        <g key={name} data-parcel transform={`translate(${label.x} ${label.y}) scale(1.6)`}>
          {ENVELOPE}
        </g>
      ));

export function RouteSum({ via, against, transfers }: SumProps): ReactNode {
  const { setup } = useBeat();
  const route = routeVia(setup, via);
  const direct = against === undefined ? null : routeVia(setup, against);
  const sum = rich`Шлях ${tellStops(route)} має протяжність ${tellLength(route)}.${transfers ? ` Перевантажень на ньому: ${transfersOf(route)}.` : ''}`;
  return (
    <>
      <Lines lines={[direct ? tellDetour(direct, route) : sum]} />
      <Show
        graph={{
          marks: { route: verticesOf(route), rivals: direct ? [verticesOf(direct)] : [] },
          overlay: transfers ? parcelsAt(verticesOf(route).slice(1, -1)) : undefined,
        }}
      />
    </>
  );
}

/** A route's two ends, before it is read. */
export function Ends({ to }: { readonly to: string }): ReactNode {
  const relief = reliefOf(useBeat().setup);
  const ends = [relief.source, endOf(routeNear(relief, to))];
  const table = finalTable(relief);
  return (
    <>
      <Lines
        lines={[
          rich`У нас ${B('i')} — це вершина ${asVertex(ends[0])}, а ${B('j')} — вершина ${asVertex(ends[1])}.`,
        ]}
      />
      <Show
        graph={{ table: withoutRoutes(table), marks: { targets: ends } }}
        table={{ table, route: ends }}
      />
    </>
  );
}

/** A route with its arrows turned back, from its end to the start. */
export function ReadBack({ to }: { readonly to: string }): ReactNode {
  const { setup } = useBeat();
  const route = routeNear(reliefOf(setup), to);
  const back = { ...route, stops: route.stops.toReversed() };
  const { graph } = viewOfRoutes(setup);
  return (
    <>
      <Lines
        lines={[rich`Читаємо шлях ${tellStops(back)}, а пошта їде навпаки: ${tellStops(route)}.`]}
      />
      <Show graph={{ ...graph, marks: { ...graph?.marks, route: verticesOf(back) } }} />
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
  const stops = [...new Set([block >= 3 ? predecessor : row.vertex, ...behind])];
  const table = finalTable(relief);
  const rest = visits
    .slice(5)
    .filter((visit) => visit.block === 3 || (visit.block === 5 && visit.last));
  const told = (at === 'rest' ? rest : [visits[index]]).map((each) => tellRouteBlock(route, each));
  return (
    <>
      <Lines
        lines={[at === 'written' ? [strong(formatRoute(route, true))] : joinRich(told, ' ')]}
      />
      <Show
        caption={`Шлях до ${endOf(route)}`}
        block={typeof at === 'number' ? at : undefined}
        aside={typeof at === 'number' ? rich`блок ${at}` : undefined}
        graph={{
          // The other routes would give away what is still to be read.
          table: withoutRoutes(table),
          // The arrows show the way of reading, until the route is written down.
          marks: at === 'written' ? { route: stops } : { current, route: stops.toReversed() },
        }}
        table={at === 'written' ? { table, route: stops } : { table, current, route: behind }}
        trail={typeof at === 'number' ? [at - 1, at] : [5, 2, 3, 4, 5, 6]}
        legend={{ start: 'початкова', current: 'поточна вершина' }}
      />
    </>
  );
}
