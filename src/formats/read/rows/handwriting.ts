// Ways of writing a network in a notebook or a Word list, which have no columns to go by.

const NUMBER = String.raw`-?\d+(?:[.,]\d+)?`;
const NAME = String.raw`[\p{L}\d]+`;
/** `P(1, 2) = 4` and `(1; 2) 4`. */
const IN_BRACKETS = String.raw`\p{L}?\( ?([^,;()]+)[,;]([^,;()]+)\)\s*(?:[=:]\s*|[-–—] )?(${NUMBER})`;
/** `1–2: 4`, `1-2 (4)` and `1-2-4`. */
const WITH_DASH = String.raw`(${NAME}) ?[-–—] ?(${NAME})(?: ?[:=] ?(${NUMBER})| ?\((${NUMBER}(?: ?км)?)\)|[-–—](?=\d)(${NUMBER}))`;
/** `A-B 4`. Alone on its line it could be a row of a matrix. */
const WITH_SPACE = String.raw`(${NAME})(?:[-–—]| [-–—] )(${NAME}) (${NUMBER})`;
const edgeOf = (forms: string): RegExp =>
  new RegExp(String.raw`\s*(?:${forms})\s*(?:[;,.]|$)`, 'guy');
const EDGE = edgeOf(String.raw`${IN_BRACKETS}|${WITH_DASH}|\( ?${WITH_DASH} ?\)`);
const ONE_OF_MANY = edgeOf(`${IN_BRACKETS}|${WITH_DASH}|${WITH_SPACE}`);
const WHOLE_NUMBER = new RegExp(`^${NUMBER}$`);
const WHOLE_NAME = new RegExp(`^${NAME}$`, 'u');
const LONGEST_WRITTEN = 5000;

/** From, to and weight of each edge, if the line holds such edges and nothing else. */
export function edgesWrittenIn(line: string): string[][] | null {
  const text = line.trim().replace(/^(ребра|дуги|edges) ?:/i, '');
  if (text === '' || text.length > LONGEST_WRITTEN) return null;
  const many = partsOf(text, ONE_OF_MANY);
  return many && many.length > 1 ? many : partsOf(text, EDGE);
}

/** The groups of each match, if the matches leave nothing out. */
function partsOf(text: string, pattern: RegExp): string[][] | null {
  const matches = [...text.matchAll(pattern)];
  if (matches.reduce((length, [whole]) => length + whole.length, 0) < text.length) return null;
  return matches.map((match) =>
    match
      .slice(1)
      .filter(Boolean)
      .map((cell) => cell.trim()),
  );
}

const KEY = /^([^:;→>\t]{1,100}?) ?(?::|→|-+>)(.*)$/;
/** `L(6)`, `L: 6`, `L – 6`, `L 6` and `(L, 6)`. */
const NEIGHBOUR = new RegExp(
  String.raw`\s*(?:[([]([^,;()[\]]{1,100})[,;] ?(${NUMBER})[)\]]|([^,;:=()[\]\s][^,;:=()[\]]{0,99}?)(?: ?\((${NUMBER})(?: ?км)?\)|(?: ?[:=] ?| [-–—] |[-–—]| )(${NUMBER})(?: ?км)?(?=\s*(?:[,;]|\.?$))))\s*(?:[,;.]|→|-+>)?`,
  'gy',
);

/** A vertex, then each neighbour and its weight, if the line is such a list: `K: L(6), M(14)`. */
export function neighboursIn(line: string): string[] | null {
  const [, vertex, list] = KEY.exec(line.trim()) ?? [];
  if (!vertex || /^(#|\/\/)/.test(vertex) || line.length > LONGEST_WRITTEN) return null;
  const text = list.trim().replace(/^([-–—∅]|\[\]|\{\})$/, '');
  // Spaces alone may divide the pairs, so long as every second word is a number.
  const words = text.split(' ');
  const isSpaced =
    words.length % 2 === 0 &&
    words.every((word, at) => (at % 2 ? WHOLE_NUMBER : WHOLE_NAME).test(word));
  if (isSpaced) return [vertex, ...words];
  const cells = partsOf(text, NEIGHBOUR)?.flat();
  return cells ? [vertex, ...cells] : null;
}

/** Whether the line cannot be a single edge, as `1: 2 3` and `A -> B 3` are. */
export function listsNeighbours(line: string): boolean {
  const { length = 0 } = neighboursIn(line) ?? {};
  return length > 3 || (length === 3 && /:.*\)/.test(line));
}
