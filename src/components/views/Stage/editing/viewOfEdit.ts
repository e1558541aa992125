import { finalTable, turningWeights, type Turnings } from '../../../../algorithm';
import { reliefOf, type Setup } from '../../../../networks/setup';
import { tellChange, tellCrossing, tellSwitch, tellTurnings } from '../../../../text/changes';
import { edgeName } from '../../../../text/notation';
import { rich, type Rich } from '../../../../text/rich';
import type { Edit } from '../useExploring';
import { viewOfRoutes, type View } from '../view';

const found = new WeakMap<Edit, Turnings>();

/** The turning weights do not depend on the edge's own weight, so they are computed once for an edit. */
export function turningsOf(edit: Edit, edge: number): Turnings {
  const turnings = found.get(edit) ?? turningWeights(reliefOf(edit.before), edge);
  found.set(edit, turnings);
  return turnings;
}

function wordsOn(edit: Edit, now: Setup): Rich {
  const { before, edge } = edit;
  const change = tellChange(reliefOf(before), reliefOf(now));
  if (edge === undefined) return rich`${tellSwitch(now.unit)} ${change}`;
  if (now.unit) return rich`Щоб змінити вагу, вимкніть перемикач «Усі ваги\u00a0=\u00a01».`;

  const turnings = turningsOf(edit, edge);
  const [from, to] = [before, now].map(({ network }) => network.edges[edge].weight);
  if (from === to) return tellTurnings(turnings);
  const [old, table] = [before, now].map((setup) => finalTable(reliefOf(setup)));
  const rerouted = table.some(({ predecessor }, at) => predecessor !== old[at].predecessor);
  return rich`${tellCrossing(turnings, [from, to], rerouted)} ${change}`;
}

/** The finished routes after an edit, and what it has done to them. */
export function viewOfEdit(edit: Edit, now: Setup, verdict?: Rich): View {
  const view = viewOfRoutes(now, edit.before);
  const editing = now.unit ? undefined : edit.edge;
  const aside =
    editing === undefined ? undefined : rich`ребро ${edgeName(now.network.edges[editing])}`;
  return {
    ...view,
    aside,
    graph: { ...view.graph, editing },
    words: [rich`${verdict ?? []} ${wordsOn(edit, now)}`],
  };
}
