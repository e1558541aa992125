// Numbers for prose and questions. They always describe the book's example, whatever the reader
// has changed, because the sentences round them do. `unit` picks the run with unit weights.
import type { ReactNode } from 'react';
import {
  measureRoute,
  routeTo,
  routeTree,
  stepOf,
  tableAfter,
  transfersOf,
  type Branch,
  type Relief,
  type Route,
  type Row,
} from '../../algorithm';
import { bookSetup } from '../../networks/ready/book';
import { reliefOf } from '../../networks/setup';
import { formatRoute, formatWeight } from '../../text/notation';
import { formatNumber } from '../../text/numbers';

interface RunProps {
  readonly unit?: boolean;
}

interface RowProps extends RunProps {
  readonly of: string;
  /** After this step; by default, the last. */
  readonly step?: number;
}

/** The route found to a vertex, or any route through the vertices listed with spaces. */
type RouteProps = RunProps & ({ readonly to: string } | { readonly via: string });

const runOf = ({ unit = false }: RunProps): Relief => reliefOf(bookSetup(unit));

function rowOf(props: RowProps): Row {
  const relief = runOf(props);
  const row = tableAfter(relief, props.step ?? relief.stepCount).find(
    ({ vertex }) => vertex === props.of,
  );
  if (!row) throw new Error(`Fig. 2.3 has no vertex ${props.of}.`);
  return row;
}

function routeOf(props: RouteProps): Route {
  const relief = runOf(props);
  const route =
    'to' in props ? routeTo(relief, props.to) : measureRoute(relief.graph, props.via.split(' '));
  if (!route) throw new Error(`Fig. 2.3 has no route ${JSON.stringify(props)}.`);
  return route;
}

function loadOf(vertex: string, branch: Branch): number {
  if (branch.vertex === vertex) return branch.served.length;
  const next = branch.children.find(({ served }) => served.includes(vertex));
  if (!next) throw new Error(`Fig. 2.3 has no vertex ${vertex}.`);
  return loadOf(vertex, next);
}

export const FACTS = {
  /** How many vertices get their mail by the tree's edge into this one. */
  Load: (props: RunProps & { readonly of: string }): ReactNode =>
    loadOf(props.of, routeTree(runOf(props))),
  Weight: (props: RowProps): ReactNode => formatWeight(rowOf(props).weight, '999'),
  Predecessor: (props: RowProps): ReactNode => rowOf(props).predecessor,
  Checked: (props: RunProps & { readonly step: number }): ReactNode =>
    stepOf(runOf(props), props.step).vertex,
  StepCount: (props: RunProps): ReactNode => runOf(props).stepCount,
  VertexCount: (): ReactNode => runOf({}).graph.vertices.length,
  Length: (props: RouteProps): ReactNode => formatNumber(routeOf(props).length),
  Transfers: (props: RouteProps): ReactNode => transfersOf(routeOf(props)),
  Path: (
    props: RouteProps & { readonly distances?: boolean; readonly backwards?: boolean },
  ): ReactNode => {
    const route = routeOf(props);
    const stops = props.backwards ? [...route.stops].reverse() : route.stops;
    return (
      <span className="nowrap">{formatRoute({ ...route, stops }, props.distances ?? false)}</span>
    );
  },
};
