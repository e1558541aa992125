// Undoes what Word and Markdown do to typed text, so that no layout has to know of it.
// The code points from U+F000 are Word's own, from its Symbol and Wingdings fonts.
const SIGNS: readonly (readonly [RegExp, string])[] = [
  [/[\u200b\u200e\u200f]/g, ''],
  [/[\u2010\u2011\uf02d]/g, '-'],
  [/\uf0a5|\\infty\b/g, '∞'],
  // Dots that lead the eye from a name to its number.
  [/(\p{L}) ?(?:\.{4,300}|…{2,100}) ?(?=\d)/gu, '$1 '],
  [/(^|[\s;,(|])[\u2212\u2012](?=\d)/g, '$1-'],
  [/[\u2212\u2012\u2015\uf0be]/g, '–'],
  [/<[-–—]{0,2}[–—]>|[⟷⇔\uf0ab\uf0db\uf0f3]/g, '↔'],
  [/[-–—]{0,2}[–—]>|[⟶⇒➔➜\uf0ae\uf0de\uf0e0\uf0e8]/g, '→'],
  [/<[-–—]{1,3}(?![->])|[⟵⇐\uf0ac\uf0dc\uf0df\uf0e7]/g, '←'],
];

export function withPlainSigns(text: string): string {
  return SIGNS.reduce((plain, [sign, meant]) => plain.replace(sign, meant), text);
}

const QUOTED = /^ {0,3}(?:> ?){1,9}/gm;
/** Round a cell or a line. A `*` or `_` that stands for "no road" has a gap beside it. */
const EMPHASIS =
  /(^|[\s|,;])(\*{1,3}|[_`$])([^\s|,;*_`$](?:[^\n*_`$]{0,5000}[^\s|,;*_`$])?)\2(?=$|[\s|,;:])/gm;
/** These mark a list's item and nothing else. */
const BULLET = /^[ \t]*(?:[•◦▪■○●‣➢✓\uf0a7\uf0b7\uf0d8\uf0fc]|\p{L}\)(?=\s))[ \t\u00a0]*/gmu;
/** These may also start a row of a matrix, or a name. */
const MARKER =
  /^[ \t]*(?:\(?\d{1,4}\)|(?:\d{1,4}\.){1,2}|[a-zа-яєії]\.|[-–—*·])[ \t\u00a0]+|^[ \t]*\d{1,4}[.)](?=[A-ZА-ЯЄІЇ])/;
/** Something that only an edge has: a letter, or a dash between its ends. */
const EDGE_LIKE = /\p{L}|\d ?[-–—→>] ?\d.* \d|\d[-–—]\d/u;
const LONGEST_ITEM = 5000;

function isList(text: string): boolean {
  const sample = text
    .split('\n', 200)
    .filter((line) => /\d/.test(line) && line.length < LONGEST_ITEM);
  const marked = sample.filter((line) => MARKER.test(line));
  const isItem = (line: string): boolean =>
    EDGE_LIKE.test(line.replace(MARKER, '')) || /^\s*(\(?\d+\)|[\d.]+\.\s+\d+\s|\p{L})/u.test(line);
  // Letters count items only from «а» on: «м. Київ» and «с. Липа» are names.
  const letters = marked.flatMap((line) => /^\s*(\p{L})/u.exec(line)?.[1] ?? []);
  return (
    marked.every(isItem) &&
    marked.length * 2 > sample.length &&
    /^([aа][bб].*)?$/.test(letters.join('')) &&
    // A matrix may start its rows with a dash too, but then it has more dashes standing alone.
    !marked.some((line) => /^\s*[-–—*]\s[^\p{L}]*$/u.test(line) && !/\d[-–—]\d/.test(line))
  );
}

export function withoutTypography(text: string): string {
  const plain = withPlainSigns(text.replace(QUOTED, '').replace(EMPHASIS, '$1$3')).replace(
    BULLET,
    '',
  );
  return isList(plain) ? plain.replace(new RegExp(MARKER, 'gm'), '') : plain;
}
