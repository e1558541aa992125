import { GRAPHML_ID, TWO_WAY_KEY } from '../../graphmlMarks';
import type { Draft } from '../Draft';
import { ReadError } from '../ReadError';
import { Attributed, type AttributedEdge } from './attributed';
import { fieldOf, type Field } from './fields';
import { refuseForeignXml } from './foreign';
import { walkXml, type Tag } from './xml';

export function isXml(text: string): boolean {
  return /^\s*<(\?xml|!--|!DOCTYPE|(\w+:)?graphml|gexf|mxfile|svg|html)/i.test(text);
}

const MOST_DEFAULTS = 20;
/** Attributes of an edge's own tag that are no data. graphonline keeps its data beside them. */
const STRUCTURE = /^(id|source|target|vertex[12]|directed|isDirect(ed)?)$/;
const isTrue = (text: string | undefined): boolean => /^(true|1)$/i.test(text ?? '');

/** Returns whether we wrote the file: only then are its coordinates in our units. */
export function readGraphml(text: string, draft: Draft): boolean {
  const network = new Attributed();
  const keys = new Map<string | undefined, string>();
  const defaults: Record<'node' | 'edge', Field[]> = { node: [], edge: [] };
  const graphs: Tag[] = [];
  /** The node or edge being read. */
  let item: { tag: Tag; fields: Field[]; arrows?: Tag['attributes'] } | null = null;

  function open(tag: Tag): void {
    const { name, attributes, line } = tag;
    if (!tag.parent && name !== 'graphml') refuseForeignXml(name);
    if (name === 'graph' && item) {
      const reason = 'вкладених графів прочитати не можна: розгрупуйте вершини.';
      throw new ReadError('syntax', item.tag.line, reason);
    }
    if (name === 'hyperedge') {
      throw new ReadError('syntax', line, 'ребро може з’єднувати лише дві вершини.');
    }
    if (name === 'graph' && graphs.length < 2) graphs.push(tag);
    else if (name === 'key') declare(attributes);
    else if (item && name === 'Arrows') item.arrows = attributes;
    else if (item && name === 'Geometry') item.fields.unshift(...fieldsOf(tag));
    else if (!item && graphs.length === 1 && (name === 'node' || name === 'edge')) {
      item = { tag, fields: [...defaults[name], ...fieldsOf(tag)] };
    }
  }

  function declare({ id, for: owner, 'attr.name': title = id ?? '' }: Tag['attributes']): void {
    keys.set(id, title.toLowerCase());
    if (owner !== 'edge' && /^(name|label)$/i.test(title)) {
      network.nameField ??= keys.get(id) ?? null;
    }
  }

  function close(tag: Tag): void {
    const { name, attributes, parent, text: own } = tag;
    if (name === 'default' && parent?.name === 'key') {
      const { id, for: owner = 'all' } = parent.attributes;
      for (const kind of ['node', 'edge'] as const) {
        const applies = [kind, 'all'].includes(owner) && defaults[kind].length < MOST_DEFAULTS;
        if (applies) defaults[kind].push([keys.get(id) ?? '', own]);
      }
    }
    if (!item) return;
    const { key = '' } = attributes;
    if (name === 'data') item.fields.push([keys.get(key) ?? key.toLowerCase(), own]);
    // yEd keeps labels inside an element's drawing, and leaves empty ones behind.
    const isLabel = /^(Node|Edge)Label$/.test(name) && own.trim() !== '';
    if (isLabel && !fieldOf(item.fields, name.toLowerCase())) {
      item.fields.push([name.toLowerCase(), own]);
    }
    if (tag !== item.tag) return;
    if (name === 'node') {
      network.addNode({ id: attributes.id ?? '', line: tag.line, fields: item.fields });
    } else network.addEdge(withArrows(edgeOf(tag, item.fields, graphs[0]), item.arrows, draft));
    item = null;
  }

  walkXml(text, { open, close });
  if (graphs.length === 0) {
    throw new ReadError('unknown-format', null, 'у цьому файлі GraphML немає елемента «graph».');
  }
  if (graphs.length > 1) draft.remarks.note('graphs', 'У файлі кілька графів; прочитано перший.');
  network.readInto(draft);
  return graphs[0].attributes.id === GRAPHML_ID;
}

function fieldsOf({ attributes }: Tag): Field[] {
  return Object.entries(attributes)
    .filter(([name]) => !STRUCTURE.test(name))
    .map(([name, text = '']) => [name.toLowerCase(), text]);
}

function edgeOf({ attributes, line }: Tag, fields: readonly Field[], graph: Tag): AttributedEdge {
  const { source, target, vertex1, vertex2, isDirect, isDirected = isDirect } = attributes;
  const { directed = isDirected } = attributes;
  const byDefault = graph.attributes.edgedefault === 'directed' || undefined;
  return {
    from: source ?? vertex1 ?? '',
    to: target ?? vertex2 ?? '',
    line,
    oneWay: directed ? isTrue(directed) : byDefault,
    mutual: isTrue(fieldOf(fields, TWO_WAY_KEY.toLowerCase())),
    // A copy has no spare room, which counts in a large file.
    fields: fields.slice(),
  };
}

/** yEd calls every graph directed, so the arrowheads that were drawn decide. */
function withArrows(
  edge: AttributedEdge,
  arrows: Tag['attributes'] | undefined,
  draft: Draft,
): AttributedEdge {
  if (!arrows || !edge.oneWay) return edge;
  const [back, forth] = [arrows.source, arrows.target].map((head = 'none') => head !== 'none');
  if (back) return forth ? { ...edge, oneWay: false } : { ...edge, from: edge.to, to: edge.from };
  if (forth) return edge;
  draft.directionDoubt = { text: 'Граф названо орієнтованим, але в ньому є лінії без стрілок.' };
  return { ...edge, oneWay: undefined };
}
