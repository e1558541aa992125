// Numbers of the book's example, for reference pages and for beats marked on="book".
// `unit` picks the run with unit weights.
import type { ReactNode } from 'react';
import {
  measureRoute,
  routeTo,
  stepOf,
  tableAfter,
  type Relief,
  type Route,
  type Row,
} from '../../../algorithm';
import { bookSetup } from '../../../networks/ready/book';
import { reliefOf } from '../../../networks/setup';
import { formatRoute, formatWeight } from '../../../text/notation';
import { formatNumber } from '../../../text/numbers';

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

export const FACTS = {
  Weight: (props: RowProps): ReactNode => formatWeight(rowOf(props).weight, '999'),
  Checked: (props: RunProps & { readonly step: number }): ReactNode =>
    stepOf(runOf(props), props.step).vertex,
  LastStep: (props: RunProps): ReactNode => runOf(props).stepCount,
  Length: (props: RouteProps): ReactNode => formatNumber(routeOf(props).length),
  Path: (props: RouteProps & { readonly distances?: boolean }): ReactNode => (
    <span className="nowrap">{formatRoute(routeOf(props), props.distances ?? false)}</span>
  ),
};
