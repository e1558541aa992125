// An answer as it is typed and stored. The names of its fields are part of a stored attempt.
import { rich, strong, type Rich } from '../../text/rich';

export type Fields = Readonly<Record<string, string>>;
/** A message for each field that cannot be taken. */
export type Problems = Readonly<Record<string, string>>;

export const weightField = (vertex: string): string => `p${vertex}`;
export const predecessorField = (vertex: string): string => `b${vertex}`;
/** For a vertex or an edge that can be marked, and for a row's star. */
export const pickField = (name: string): string => `m${name}`;

/** «There is no route», or no further step. */
export const NONE: Fields = { none: '1' };
/** A `spot` form's `place` when the choice of vertex is at fault; otherwise it is a row's vertex. */
export const CHOICE_PLACE = 'choice';

const LABELS: Partial<Record<string, string>> = {
  route: 'Шлях',
  length: 'Протяжність',
  number: 'Відповідь',
  weight: 'Нова вага',
  height: 'Вага перевірної вершини',
  current: 'Перевірна вершина',
};

/** The name of a field that is typed in. */
export function labelOf(field: string): string | undefined {
  const [, column, vertex] = /^([pb])([\p{L}\d]{1,3})$/u.exec(field) ?? [];
  if (!column) return LABELS[field];
  return column === 'p' ? `Вага вершини ${vertex}` : `Попередня для вершини ${vertex}`;
}

/** The first field that cannot be taken, and why. */
export function problemText(problems: Problems): Rich | null {
  const [field, problem] = Object.entries(problems).at(0) ?? [];
  if (!field || !problem) return null;
  const label = labelOf(field);
  return label ? rich`${strong(`${label}.`)} ${problem}` : [problem];
}
