// Moodle's Cloze gaps, and the HTML round them.
import { escapeXml } from '../../formats/write/xml';
import { MISTAKES } from '../../practice/mistakes';
import type { NoWeight } from '../../text/notation';
import { plainText, type Rich } from '../../text/rich';

/** Wrong answers, each with a mistake that gives it; null for a slip that has no name here. */
export type Traps<Value> = readonly (readonly [Value, string | null])[];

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
function feedbackOn<Value>(value: Value, traps: Traps<Value>): string {
  const [kind, ...others] = new Set(traps.filter(([own]) => own === value).map(([, each]) => each));
  if (!kind || others.length > 0) return '';
  const { name, rule } = MISTAKES[kind];
  return `#${inGap(`Чи не трапилося тут таке: «${plainText(name)}»? ${plainText(rule)}`)}`;
}

/** A whole weight; null is "no weight yet". `marks` is the gap's share of the question. */
export function weightGap(
  right: number | null,
  traps: Traps<number | null>,
  otherwise: string,
  noWeight: NoWeight,
  marks: number,
): string {
  const wrong = [...new Set(traps.map(([value]) => value))].filter(
    (value) =>
      value !== right && (value !== null || noWeight === '999') && feedbackOn(value, traps) !== '',
  );
  const rest = `%0%*#${inGap(otherwise)}`;
  // A numerical gap refuses ∞, so an empty row takes a gap for words.
  const answers =
    right === null
      ? [
          ...(noWeight === '999' ? ['=999'] : []),
          '=∞',
          '=inf',
          ...wrong.map((value) => `%0%${value}${feedbackOn(value, traps)}`),
        ]
      : [`=${right}:0`, ...wrong.map((value) => `%0%${value ?? 999}:0${feedbackOn(value, traps)}`)];
  return `{${marks}:${right === null ? 'SA' : 'NM'}:${[...answers, rest].join('~')}}`;
}

/** A drop-down of the other vertices and «none», so it never has the single option that Moodle refuses. */
export function vertexGap(
  vertices: readonly string[],
  right: readonly (string | null)[],
  traps: Traps<string | null>,
  marks: number,
): string {
  const options = [null, ...vertices].map((vertex) => {
    const text = inGap(vertex ?? NO_VERTEX);
    return right.includes(vertex) ? `=${text}` : text + feedbackOn(vertex, traps);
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
