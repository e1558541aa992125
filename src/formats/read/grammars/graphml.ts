import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { cleanName } from '../../../networks/names';
import type { Draft } from '../Draft';
import { numberIn, weightIn } from '../numbers';
import { quote, ReadError } from '../ReadError';

export function isGraphml(text: string): boolean {
  return /^\s*<(\?xml|!--|!DOCTYPE|(\w+:)?graphml)/.test(text);
}

const localName = ({ name }: XmlElement): string => name.slice(name.indexOf(':') + 1);

function childrenOf(parent: XmlElement, name?: string): XmlElement[] {
  return parent.children.filter(
    (child): child is XmlElement =>
      child instanceof XmlElement && (!name || localName(child) === name),
  );
}

/** What yEd keeps inside an element's drawing: `data`, then a shape, then the part. */
function drawn(element: XmlElement, part: string): XmlElement | undefined {
  return childrenOf(element, 'data')
    .flatMap((data) => childrenOf(data))
    .flatMap((shape) => childrenOf(shape, part))[0];
}

/** Reads the attribute that the file's keys call by one of these names, or its default. */
function attribute(
  root: XmlElement,
  owner: string,
  names: RegExp,
): (element: XmlElement) => string | undefined {
  const key = childrenOf(root, 'key').find(
    ({ attributes }) =>
      [owner, 'all', undefined].includes(attributes.for) &&
      names.test(attributes['attr.name'] ?? attributes.id),
  );
  const fallback = key && childrenOf(key, 'default').at(0)?.text;
  return (element) =>
    (
      childrenOf(element, 'data').find(({ attributes }) =>
        key ? attributes.key === key.attributes.id : names.test(attributes.key),
      )?.text ?? fallback
    )?.trim();
}

/** Lines for offsets that mostly grow, in time proportional to the text. */
function lineFinder(text: string): (element: XmlElement) => number {
  let [offset, line] = [0, 1];
  return ({ start }) => {
    if (start < offset) [offset, line] = [0, 1];
    for (; offset < start; offset++) line += Number(text[offset] === '\n');
    return line;
  };
}

function rootOf(text: string): XmlElement | null {
  try {
    return parseXml(text, { includeOffsets: true }).root;
  } catch (error) {
    // Anything else is the parser's stack running out on endless nesting.
    const line = error instanceof XmlError ? error.line : null;
    throw new ReadError('syntax', line, 'розмітку XML порушено, тож файл не вдалося прочитати.');
  }
}

/** Returns whether we wrote the file: only then are its coordinates in our units. */
export function readGraphml(text: string, draft: Draft): boolean {
  const root = rootOf(text);
  const [graph, ...others] = root && localName(root) === 'graphml' ? childrenOf(root, 'graph') : [];
  if (!root || !graph) {
    throw new ReadError(
      'unknown-format',
      null,
      'це XML, але не GraphML: у ньому немає елемента «graph».',
    );
  }
  if (others.length > 0) draft.remarks.note('graphs', 'У файлі кілька графів; прочитано перший.');
  const lineOf = lineFinder(text);

  const nodes = childrenOf(graph, 'node');
  const [labelOf, xOf, yOf] = [/^(name|label)$/i, /^x$/i, /^y$/i].map((names) =>
    attribute(root, 'node', names),
  );
  const labels = nodes.map(
    (node) =>
      cleanName(labelOf(node) ?? drawn(node, 'NodeLabel')?.text ?? '') ||
      (node.attributes.id ?? ''),
  );
  const distinct = new Set(labels).size === labels.length;
  if (!distinct) {
    draft.remarks.note(
      'labels',
      'Підписи вершин повторюються, тому назвами стали їхні ідентифікатори.',
    );
  }
  const names = new Map<string | undefined, string>();
  nodes.forEach((node, at) => {
    const line = lineOf(node);
    if (childrenOf(node, 'graph').length > 0) {
      throw new ReadError(
        'syntax',
        line,
        'вкладених графів прочитати не можна: розгрупуйте вершини.',
      );
    }
    const name = distinct ? labels[at] : (node.attributes.id ?? '');
    const geometry = drawn(node, 'Geometry')?.attributes;
    names.set(node.attributes.id, name);
    draft.addVertex(name, line, {
      x: numberIn(xOf(node) ?? geometry?.x ?? '') ?? NaN,
      y: numberIn(yOf(node) ?? geometry?.y ?? '') ?? NaN,
    });
  });

  const edges = childrenOf(graph, 'edge');
  const weightOf = attribute(root, 'edge', /^(weight|length|distance|cost|вага)$/i);
  const weights = edges.map(
    (edge) => weightOf(edge) ?? drawn(edge, 'EdgeLabel')?.text.trim() ?? '',
  );
  const unweighted = edges.length > 0 && weights.every((weight) => weight === '');
  if (unweighted) {
    draft.remarks.note(
      'unweighted',
      'У файлі немає ваг (атрибута «weight»), тому всім ребрам надано вагу 1.',
    );
  }
  edges.forEach((edge, at) => {
    const line = lineOf(edge);
    const { source, target, directed } = edge.attributes;
    const [from, to] = [source, target].map((id) => names.get(id));
    if (from === undefined || to === undefined) {
      throw new ReadError(
        'bad-name',
        line,
        `ребро веде до вершини ${quote((from === undefined ? source : target) ?? '')}, якої у файлі немає.`,
      );
    }
    const weight = unweighted ? 1 : weightIn(weights[at], line);
    draft.addRoad(
      {
        from,
        to,
        weight,
        oneWay: directed
          ? /^(true|1)$/.test(directed)
          : graph.attributes.edgedefault === 'directed',
      },
      line,
    );
  });
  return graph.attributes.id === 'radial-routes';
}
