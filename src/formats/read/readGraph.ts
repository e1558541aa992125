import type { Graph } from '../../algorithm';
import { isZip } from '../unpack';
import { understand } from '.';
import { textOfFile } from './fileText';
import { checkChoices, choicesOf, type ReadOptions } from './options';
import { orFault, ReadError } from './ReadError';
import { optionFor, Remarks } from './Remarks';

/**
 * Reads a network from text or from a file's bytes, or throws a `ReadError`. `notes` says in
 * Ukrainian what was assumed, and which reading was taken where two were possible.
 */
export function readGraph(
  input: string | Uint8Array,
  options: ReadOptions = {},
): { graph: Graph; notes: string[] } {
  const choices = choicesOf(options);
  const remarks = new Remarks(choices);
  const isReady = typeof input === 'string' || isZip(input);
  const read = orFault(() => understand(isReady ? input : textOfFile(input, remarks), remarks));
  checkChoices(choices, remarks.questions);
  if (read instanceof ReadError) throw read;
  const decisions = remarks.questions.flatMap(({ id, doubt, options: possible, chosen }) =>
    doubt && choices[id] === undefined
      ? `${doubt} Прочитано так: «${optionFor(possible, chosen)?.[1]}».`
      : [],
  );
  return { graph: read.graph, notes: [...decisions, ...remarks.notes] };
}
