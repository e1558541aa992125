// Moodle's Cloze gaps, and the HTML round them.
import { escapeXml } from '../../formats/write/xml';
import { MISTAKES } from '../../practice/mistakes';
import type { NoWeight } from '../../text/notation';
import { plainText, type Rich } from '../../text/rich';

/** Wrong answers, each with the mistake that gives it; null for one that has no name here. */
export type Mistakes<Value> = readonly (readonly [Value, string | null])[];

const NO_VERTEX = '—';

/** Outside a gap a brace would open one. */
export function html(text: Rich | string): string {
  const escape = (own: string): string =>
    escapeXml(own).replaceAll('{', '&#123;').replaceAll('\n', '<br>');
  if (typeof text === 'string') return escape(text);
  return text
    .map((part) => {
      if (typeof part === 'string') return escape(part);
      if ('strong' in part) return `<strong>${escape(part.strong)}</strong>`;
      return `<i>${part.letter}</i>${part.index ? `<sub>${escape(part.index)}</sub>` : ''}`;
    })
    .join('');
}

function inGap(text: string): string {
  return text
    .replace(/[}#]/g, '\\$&')
    .replace(/[<>&"~]|^[=%]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

/** Whoever types the value sees the message, so it asks, and only where one mistake alone gives it. */
function feedbackOn<Value>(value: Value, mistakes: Mistakes<Value>): string {
  const [kind, ...others] = new Set(
    mistakes.filter(([own]) => own === value).map(([, each]) => each),
  );
  if (!kind || others.length > 0) return '';
  const { name, rule } = MISTAKES[kind];
  return `#${inGap(`Чи не трапилося тут таке: «${plainText(name)}»? ${plainText(rule)}`)}`;
}

/** A whole weight; null is "no weight yet". `marks` is the gap's share of the question. */
export function weightGap(
  right: number | null,
  mistakes: Mistakes<number | null>,
  otherwise: string,
  noWeight: NoWeight,
  marks: number,
): string {
  // A gap's type shows, so all gaps of a question have one. A numerical gap refuses ∞.
  const type = noWeight === '999' ? 'NM' : 'SA';
  const spellings = (value: number | null): string[] => {
    if (type === 'NM') return [`${value ?? noWeight}:0`];
    return value === null ? ['∞', 'inf'] : [`${value}`];
  };
  const explained = [...new Set(mistakes.map(([value]) => value))]
    .filter((value) => value !== right && feedbackOn(value, mistakes) !== '')
    .flatMap((value) => spellings(value).map((text) => `%0%${text}${feedbackOn(value, mistakes)}`));
  const answers = [...spellings(right).map((text) => `=${text}`), ...explained];
  return `{${marks}:${type}:${answers.join('~')}~%0%*#${inGap(otherwise)}}`;
}

/** A drop-down of the other vertices and «none», so it never has the single option that Moodle refuses. */
export function vertexGap(
  vertices: readonly string[],
  right: readonly (string | null)[],
  mistakes: Mistakes<string | null>,
  marks: number,
): string {
  const options = [null, ...vertices].map((vertex) => {
    const text = inGap(vertex ?? NO_VERTEX);
    return right.includes(vertex) ? `=${text}` : text + feedbackOn(vertex, mistakes);
  });
  return `{${marks}:MC:${options.join('~')}}`;
}

/** The book's table. Its cells are HTML already. */
export function tableHtml(rows: readonly (readonly string[])[]): string {
  const head = ['<i>B</i><sub>i</sub>', '*', '<i>P</i><sub>i</sub>', '<i>B</i><sub>k</sub>'];
  const line = (tag: string, cells: readonly string[]): string =>
    `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join('')}</tr>`;
  return [
    '<table class="table table-sm">',
    line('th', head),
    ...rows.map((row) => line('td', row)),
    '</table>',
  ].join('\n');
}
