// Pieces of sentences that several questions say.
import { roundWeight, type Route, type Row } from '../../algorithm';
import { formatWeight, type NoWeight } from '../../text/notation';
import { listed } from '../../text/plural';
import { B, joinRich, P, rich, strong, type Rich } from '../../text/rich';

/** A route that stays on one line. */
export const unbroken = (stops: readonly string[]): string => stops.join('\u00a0–\u2060\u00a0');

/** An edge or a route without spaces, on one line too. */
export const joined = (stops: readonly string[]): string => stops.join('\u2060–\u2060');

/** «вершина 3» or «вершини 3 та 7». */
export const named = (vertices: readonly string[]): Rich =>
  rich`${vertices.length === 1 ? 'вершина' : 'вершини'} ${strong(listed(vertices))}`;

export const legsOf = ({ stops }: Route): number[] =>
  stops.slice(1).map(({ distance }, at) => roundWeight(distance - stops[at].distance));

/** «2 + 1 = 3», or one edge's weight alone. */
export function legsAdded(route: Route): Rich {
  const legs = legsOf(route).map((leg) => rich`${leg}`);
  const total = strong(route.length);
  return legs.length > 1 ? rich`${joinRich(legs, '\u00a0+ ')} = ${total}` : [total];
}

export const weightOf = (row: Row, noWeight: NoWeight): Rich =>
  rich`${P(row.vertex)} = ${formatWeight(row.weight, noWeight)}`;

export const predecessorOf = ({ predecessor }: Row): Rich =>
  predecessor === null ? rich`${B('k')} не вказано` : rich`${B('k')} = ${predecessor}`;

export const entriesOf = (row: Row, noWeight: NoWeight): Rich =>
  rich`${weightOf(row, noWeight)}, ${predecessorOf(row)}`;
