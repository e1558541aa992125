// Whole routes on the stage: one, two to compare, or one being read from the table.
import type { ReactNode } from 'react';
import {
  finalTable,
  measureRoute,
  transfersOf,
  verticesOf,
  walkRoute,
  withoutRoutes,
  type Relief,
  type Route,
  type RouteVisit,
} from '../../../algorithm';
import type { Drawing } from '../../../networks/picture/drawing';
import { endOf, routeNear } from '../../../practice/asking/options';
import { tellRouteBlock } from '../../../text/lessons/reading';
import { tellDetour, tellLength, tellStops } from '../../../text/lessons/routes';
import { formatRoute } from '../../../text/notation';
import { asVertex, B, joinRich, rich, strong } from '../../../text/rich';
import { viewOfRoutes } from '../../views/Stage/view';
import { Envelope } from '../../views/Terrain/Envelope';
import { useBeat } from '../Lesson/context';
import { Show } from '../LessonStage/view';

function routeVia({ graph }: Relief, via: string): Route {
  const route = measureRoute(graph, via.split(' '));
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
      .map(({ name, label }) => <Envelope key={name} at={label} size={1.6} />);

export function RouteSum({ via, against, transfers }: SumProps): ReactNode {
  const { relief } = useBeat();
  const route = routeVia(relief, via);
  const direct = against === undefined ? null : routeVia(relief, against);
  const sum = rich`Шлях ${tellStops(route)} має протяжність ${tellLength(route)}.${transfers ? ` Перевантажень на ньому: ${transfersOf(route)}.` : ''}`;
  const marks = { route: verticesOf(route), rivals: direct ? [verticesOf(direct)] : [] };
  const overlay = transfers ? parcelsAt(marks.route.slice(1, -1)) : undefined;
  return <Show words={[direct ? tellDetour(direct, route) : sum]} graph={{ marks, overlay }} />;
}

/** A route's two ends, before it is read. */
export function Ends({ to }: { readonly to: string }): ReactNode {
  const { relief } = useBeat();
  const ends = [relief.source, endOf(routeNear(relief, to))];
  const table = finalTable(relief);
  const told = rich`У нас ${B('i')} — це вершина ${asVertex(ends[0])}, а ${B('j')} — вершина ${asVertex(ends[1])}.`;
  const graph = { table: withoutRoutes(table), marks: { targets: ends } };
  return <Show words={[told]} graph={graph} table={{ table, route: ends }} />;
}

/** A route with its arrows turned back, from its end to the start. */
export function ReadBack({ to }: { readonly to: string }): ReactNode {
  const { setup, relief } = useBeat();
  const route = routeNear(relief, to);
  const back = { ...route, stops: route.stops.toReversed() };
  const { graph } = viewOfRoutes(setup);
  const told = rich`Читаємо шлях ${tellStops(back)}, а пошта їде навпаки: ${tellStops(route)}.`;
  const marks = { ...graph?.marks, route: verticesOf(back) };
  return <Show words={[told]} graph={{ ...graph, marks }} />;
}

interface ReadingProps {
  readonly to: string;
  /** A block of Fig. 2.6 on the first row, or all the `rest` of the rows, or the route `written`. */
  readonly at: RouteVisit['block'] | 'rest' | 'written';
}

export function Reading({ to, at }: ReadingProps): ReactNode {
  const { relief } = useBeat();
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
    <Show
      words={[at === 'written' ? [strong(formatRoute(route, true))] : joinRich(told, ' ')]}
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
  );
}
