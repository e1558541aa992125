import { useCallback, useState } from 'react';
import { hasSameRoads } from '../../../networks/network';
import type { Setup } from '../../../networks/setup';
import { useHandler } from '../../ui/hooks/useHandler';

export interface Edit {
  /** What the new routes are compared with. */
  readonly before: Setup;
  /** The edge whose weight is being changed. Without it, the switch was turned. */
  readonly edge?: number;
  /** Where a mouse pressed the weight, across the window. */
  readonly pressedAt?: number;
}

interface State {
  readonly edit?: Edit;
  /** The vertex whose route is lit: as the view has it, or as the finished run does. */
  readonly lit?: { readonly vertex: string; readonly finished: boolean };
  /** What a drag has made so far. The stage alone follows it, so a move costs little. */
  readonly dragged?: Setup;
}

export interface Exploring extends State {
  /** The network on the stage. */
  readonly setup: Setup;
  readonly openWeight: (edge: number, pressedAt?: number) => void;
  readonly drag: (setup: Setup) => void;
  readonly change: (setup: Setup) => void;
  /** Lights the route to a vertex. A second call for it turns that off. */
  readonly light: (vertex: string, finished: boolean) => void;
  /** Back to the view, as it was given. */
  readonly close: () => void;
}

const AT_REST: State = {};

/** The reader's edit or lit route. Whoever drives the stage closes it on every move. */
export function useExploring(own: Setup, onSetup: (setup: Setup) => void): Exploring {
  const [state, setState] = useState(AT_REST);
  const { edit, lit, dragged } = state;
  const setup = dragged ?? own;
  // Undo, or a link, may bring another network or start under an open edit.
  const isStale =
    edit && (!hasSameRoads(edit.before.network, own.network) || edit.before.source !== own.source);
  if (isStale) setState(AT_REST);

  return {
    ...(isStale ? AT_REST : state),
    setup,
    openWeight: useHandler((edge: number, pressedAt?: number) =>
      setState({ edit: { before: edit?.edge === edge ? edit.before : own, edge, pressedAt } }),
    ),
    drag: (next) => setState({ edit, dragged: next }),
    change: useHandler((next: Setup) => {
      setState({ edit: next.unit === own.unit ? edit : { before: own } });
      onSetup(next);
    }),
    light(vertex, finished) {
      setState({ edit, lit: lit?.vertex === vertex ? undefined : { vertex, finished } });
    },
    close: useCallback(() => setState(AT_REST), []),
  };
}
