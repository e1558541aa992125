import { HEADINGS } from '../headings';
import { numberIn, UNWEIGHTED, weightIn } from '../numbers';
import { quote } from '../ReadError';
import type { Option, Remarks } from '../Remarks';
import { sampleOf } from '../sample';
import { fieldOf, type WithFields } from './fields';

const LABEL = /label$|^(up)?text$/;
/** Numbers that tell edges apart or say how to draw them. */
const NO_WEIGHT = /^(.*id|key|index|[rgbxy]|.*(size|width)|minlen|model_.*|arraystyle.*|twoway)$/;
const MOST_FIELDS = 20;
const UNIT = 'all 1';

/** Lets the reader say which field of an edge is its weight. */
export function chooseWeight(
  edges: readonly WithFields[],
  remarks: Remarks,
): (edge: WithFields) => number {
  if (edges.length === 0) return () => 1;
  const sample = sampleOf(edges);
  const column = (name: string): string[] => sample.map(({ fields }) => fieldOf(fields, name));
  // A format that has a field for the weight keeps it in no other, but for a label.
  const leftEmpty = sample.every(({ fields }) =>
    fields.some(([name, text]) => name === 'weight' && text === ''),
  );
  const rankOf = (name: string): number => {
    const numbers = column(name).map(numberIn);
    const isNumeric = numbers.filter((number) => number !== null).length * 2 >= numbers.length;
    if (!HEADINGS.weight.test(name)) {
      return isNumeric ? (LABEL.test(name) ? 3 : Number(!leftEmpty)) : 0;
    }
    // Editors give every edge the weight 1 unasked, and people type theirs as labels.
    if (numbers.every((number) => number === 1)) return 2;
    return name === 'weight' ? 5 : 4;
  };
  const names = new Set<string>();
  for (const { fields } of edges) {
    for (const [name, text] of fields) {
      if (names.size < MOST_FIELDS && text.trim() && !NO_WEIGHT.test(name)) names.add(name);
    }
  }
  const ranked = [...names]
    .map((name) => ({ name, rank: rankOf(name) }))
    .filter(({ rank }) => rank > 0)
    .sort((a, b) => b.rank - a.rank)
    .map(({ name }) => name);
  if (ranked.length === 0) {
    remarks.note('unweighted', UNWEIGHTED);
    return () => 1;
  }

  const [best] = ranked;
  const numbersOf = (name: string): string => column(name).map(numberIn).join();
  const rival = ranked.find((name) => numbersOf(name) !== numbersOf(best));
  const chosen = remarks.choose({
    id: 'weight',
    label: 'Вага ребра',
    options: [
      ...ranked.map((name): Option => [name, `Поле ${quote(name)}`, name]),
      [UNIT, 'Усі ваги = 1'],
    ],
    doubt: rival && `Вагою ребра може бути і ${quote(best)}, і ${quote(rival)}.`,
  });
  if (chosen === UNIT) return () => 1;
  if (!rival && !HEADINGS.weight.test(chosen)) {
    const origin = LABEL.test(chosen) ? 'підписів ребер' : `поля ${quote(chosen)}`;
    remarks.note('weight', `Ваги взято з ${origin}.`);
  }
  return ({ fields, line }) => weightIn(fieldOf(fields, chosen), line);
}
