import parse, { type Attr, type Graph, type NodeId, type Stmt, type Subgraph } from 'dotparser';
import type { Draft } from '../Draft';
import { propertiesOf } from './ownJson';
import { ReadError, tooLarge } from '../ReadError';
import { MOST_DOT_WORDS } from '../../limits';
import { Attributed } from './attributed';
import { fieldOf, MOST_DEFAULTS, type Field } from './fields';

const COMMENT = String.raw`\/\*[^]*?(?:\*\/|$)|\/\/.*|#.*`;
const OPENING = /^\s*(strict\s+)?(di)?graph(\s+("[^"]*"|[^\s{}=[(;,]+))?\s*\{/i;
const TOKEN = new RegExp(String.raw`${COMMENT}|"[^"]*"|[{}]|[^\s{}"/#;,=[\]>-]+`, 'g');
const VERTEX_SET = /[->]\s{0,9}\{[^{}[\]=>]*\}|\{[^{}[\]=>]*\}(?=\s{0,9}-[->])/g;
const HEAD = 4000;

export function isDot(text: string): boolean {
  return OPENING.test(text.slice(0, HEAD).replace(new RegExp(COMMENT, 'g'), ''));
}

/** Graphviz's language. A weight is an edge's `weight`, `label` or the like. */
export function readDot(text: string, draft: Draft): void {
  networkOf(text, draft).readInto(draft);
}

function networkOf(text: string, draft: Draft): Attributed {
  const [graph, ...others] = parsed(text);
  if (others.length > 0) draft.remarks.note('graphs', 'У файлі кілька графів; прочитано перший.');
  const network = new Attributed();

  /** Returns the nodes that the statements mention. */
  function visit(statements: Stmt[], inherited: readonly Field[]): string[] {
    let defaults = inherited;
    const mentioned = new Set<string>();
    const endsOf = (end: Subgraph | NodeId, fields: readonly Field[] = []): string[] => {
      const ids = end.type === 'subgraph' ? visit(end.children, defaults) : [textOf(end.id)];
      if (end.type === 'node_id') network.addNode({ id: ids[0], line: null, fields });
      for (const id of ids) mentioned.add(id);
      return ids;
    };
    // Each statement is let go once read, since a large tree takes most of the memory.
    statements.reverse();
    for (let next = statements.pop(); next; next = statements.pop()) {
      if (next.type === 'subgraph') endsOf(next);
      else if (next.type === 'node_stmt') endsOf(next.node_id, fieldsOf(next.attr_list));
      else if (next.type === 'edge_stmt') {
        const fields = defaults.concat(fieldsOf(next.attr_list));
        const chain = next.edge_list.map((end) => endsOf(end));
        join(chain, fields);
      } else if (next.target.toLowerCase() === 'edge') {
        defaults = defaults.concat(fieldsOf(next.attr_list)).slice(-MOST_DEFAULTS);
      }
    }
    return [...mentioned];
  }

  function join(chain: readonly string[][], fields: readonly Field[]): void {
    const directed = graph.type.toLowerCase() === 'digraph';
    const dir = fieldOf(fields, 'dir');
    const arrowless = dir === 'none' || dir === 'both' || fieldOf(fields, 'arrowhead') === 'none';
    const oneWay = arrowless ? false : directed || dir !== '' || undefined;
    chain.slice(1).forEach((heads, at) => {
      for (const tail of chain[at]) {
        for (const head of heads) {
          const [from, to] = dir === 'back' ? [head, tail] : [tail, head];
          network.addEdge({ from, to, line: null, oneWay, fields });
        }
      }
    });
  }

  visit(graph.children, []);
  return network;
}

function parsed(text: string): Graph[] {
  // The parser reads a subgraph twice at each level of nesting, so depth counts as size.
  let [depth, words] = [0, 0];
  for (const [token] of text.matchAll(TOKEN)) {
    if (token === '{') depth++;
    if (token === '}') depth = Math.max(0, depth - 1);
    words += Math.ceil(token.length / 50) * 2 ** Math.max(0, depth - 1);
    if (words > MOST_DOT_WORDS) throw tooLarge('dot');
  }
  try {
    // The parser does not know that commas may divide the vertices in braces.
    return parse(text.replace(VERTEX_SET, (set) => set.replace(/("[^"]*")|,/g, '$1 ')));
  } catch (error) {
    const { line } = propertiesOf(propertiesOf(propertiesOf(error).location).start);
    const reason = 'запис DOT порушено: перевірте дужки, лапки й стрілки.';
    throw new ReadError('syntax', typeof line === 'number' ? line : null, reason);
  }
}

/** The parser gives a number, a string, an HTML label or nothing. */
function textOf(value: unknown): string {
  if (typeof value === 'string' || typeof value === 'number') return String(value);
  const html = propertiesOf(value).value;
  return typeof html === 'string' ? html.replace(/<[^<>]*>/g, '') : '';
}

function fieldsOf(attributes: readonly Attr[]): Field[] {
  // In a label `\N` stands for the node's own name, and `\n` breaks the line.
  return attributes.map(({ id, eq }) => [
    textOf(id).toLowerCase(),
    textOf(eq).replace(/^\\N$|\\[nlr]/g, ' '),
  ]);
}
