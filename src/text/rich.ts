import { formatNumber } from './numbers';

/** A symbol such as P′ with its index, set as maths. */
export interface MathSymbol {
  readonly letter: string;
  readonly index?: string;
}

/** The three kinds of number, each of which looks in a sentence as it does on the picture. */
export type Look = 'vertex' | 'edge' | 'height';

interface Strong {
  readonly strong: string;
  readonly look?: Look;
  /** The vertex, or the two ends of the edge, that it belongs to. */
  readonly of?: readonly string[];
}

export type Part = string | MathSymbol | Strong;

/**
 * A sentence with maths in it. It is a list and not markup, so a vertex may be called anything.
 */
export type Rich = readonly Part[];

const isRich = (value: unknown): value is Rich => Array.isArray(value);

/** A template's strings are one object at every call, and judging an answer builds many sentences. */
const unbroken = new WeakMap<readonly string[], string[]>();

function withFormulasWhole(strings: readonly string[]): string[] {
  let texts = unbroken.get(strings);
  if (!texts) {
    texts = strings.map((text) => text.replace(/ ([=+−<>≥≠]) /g, '\u00a0$1\u00a0'));
    unbroken.set(strings, texts);
  }
  return texts;
}

/** A template tag. Numbers get their decimal comma, and a formula is kept on one line. */
export function rich(strings: readonly string[], ...values: (Part | number | Rich)[]): Rich {
  const parts: Part[] = [];
  withFormulasWhole(strings).forEach((text, at) => {
    const value = values[at] ?? [];
    parts.push(text);
    if (isRich(value)) parts.push(...value);
    else parts.push(typeof value === 'number' ? formatNumber(value) : value);
  });
  return parts;
}

export function joinRich(items: readonly Rich[], separator: string): Rich {
  return items.flatMap((item, at) => (at === 0 ? item : [separator, ...item]));
}

export function strong(value: string | number): Part {
  return { strong: typeof value === 'number' ? formatNumber(value) : value };
}

export function asVertex(name: string): Part {
  return { strong: name, look: 'vertex', of: [name] };
}

export function asEdge(weight: number, from: string, to: string): Part {
  return { strong: formatNumber(weight), look: 'edge', of: [from, to] };
}

/** A vertex's weight. A string stands for 999 or ∞. */
export function asHeight(weight: number | string, vertex: string): Part {
  const text = typeof weight === 'number' ? formatNumber(weight) : weight;
  return { strong: text, look: 'height', of: [vertex] };
}

export const letter = (name: string): MathSymbol => ({ letter: name });
/** A vertex. */
export const B = (index: string): MathSymbol => ({ letter: 'B', index });
/** A vertex's weight. */
export const P = (index: string): MathSymbol => ({ letter: 'P', index });
/** P′: the weight that block 3 computes. */
export const offeredP = (index: string): MathSymbol => ({ letter: 'P′', index });

/** For paper, where a vertex and a weight are plain numbers. */
export function withoutLooks(text: Rich): Rich {
  return text.map((part) =>
    typeof part === 'object' && 'look' in part && part.look ? part.strong : part,
  );
}

/** For plain text, such as an attribute: an index stands in the line. */
export function plainText(text: Rich): string {
  const plain = (part: Part): string =>
    typeof part === 'string'
      ? part
      : 'strong' in part
        ? part.strong
        : part.letter + (part.index ?? '');
  return text.map(plain).join('');
}

/** «1, 3 та 7». */
export function listedRich(items: readonly Rich[]): Rich {
  if (items.length < 2) return items.flat();
  return rich`${joinRich(items.slice(0, -1), ', ')} та ${items[items.length - 1]}`;
}

export function listedVertices(names: readonly string[]): Rich {
  return listedRich(names.map((name) => [asVertex(name)]));
}

/** «вершини 3» or «вершин 3 та 7», as they stand after «до». */
export function ofVertices(names: readonly string[]): Rich {
  return rich`${names.length === 1 ? 'вершини' : 'вершин'} ${listedVertices(names)}`;
}

/** «до 3». A name is not declined, so it follows the word «вершини». */
export function toVertex(name: string): Rich {
  return /\p{L}{3}/u.test(name)
    ? rich`до вершини ${asVertex(name)}`
    : rich`до\u00a0${asVertex(name)}`;
}
