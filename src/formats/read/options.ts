import { noRoadId } from './noRoad';
import { quote, ReadError } from './ReadError';
import { optionFor, type Choices, type Question } from './Remarks';

export type LayoutChoice = 'edges' | 'matrix' | 'adjacency';
export type HeaderChoice = 'names' | 'counts' | 'title' | 'none';

/** The choices that the lab's preview offers. One that the format has no use for is ignored. */
export interface ReadOptions {
  readonly layout?: LayoutChoice;
  /** What a table's first row holds; `none` if it is data already. */
  readonly header?: HeaderChoice;
  /** A sheet, a program's variable or one of several tables: its name, or its place from 1. */
  readonly sheet?: string | number;
  /** `one-way` leaves two-way only the roads that the file itself calls so. */
  readonly direction?: 'two-way' | 'one-way';
  /** The heading or field that holds the weights, or a column's place from 1. */
  readonly weight?: string | number;
  /** The numbers that mean "no road" in a matrix; `[]` for none. */
  readonly noRoad?: number | readonly number[];
}

/** @internal */
export function choicesOf(options: ReadOptions): Choices {
  const { layout, header, sheet, direction, weight, noRoad } = options;
  const idOf = (given?: string | number): string | undefined =>
    typeof given === 'number' ? `#${given}` : given;
  return {
    layout,
    header,
    direction,
    sheet: idOf(sheet),
    weight: idOf(weight),
    noRoad: noRoad === undefined ? undefined : noRoadId([noRoad].flat()),
  };
}

/** @internal Refuses a choice that was not among the possible ones. */
export function checkChoices(choices: Choices, questions: readonly Question[]): void {
  for (const { id, options } of questions) {
    const wanted = choices[id];
    if (wanted === undefined || optionFor(options, wanted)) continue;
    const possible = options
      .map(([own, , name]) => (name ? quote(name) : own.replace('#', '')))
      .join(', ');
    const reason = `параметр «${id}» не може тут дорівнювати ${quote(wanted.replace(/^#/, ''))}. Можливі значення: ${possible}.`;
    throw new ReadError('unknown-format', null, reason);
  }
}
