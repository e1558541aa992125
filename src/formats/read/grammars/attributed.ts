// What GraphML, DOT and other programs' JSON share: nodes and edges that carry named fields.
import { cleanName } from '../../../networks/names';
import { edgeName } from '../../../text/notation';
import { MOST_ROADS, MOST_VERTICES } from '../../limits';
import type { Draft } from '../Draft';
import { HEADINGS } from '../headings';
import type { Road } from '../mergeRoads';
import { numberIn } from '../numbers';
import { orFault, quote, ReadError, tooLarge } from '../ReadError';
import { fieldOf, type WithFields } from './fields';
import { chooseWeight } from './weightField';

type AttributedNode = WithFields & { readonly id: string };
export type AttributedEdge = WithFields & Omit<Road, 'weight'>;

const NAME_FIELDS = ['label', 'name', 'maintext', 'nodelabel', 'title'];

function saysOneWay({ fields }: AttributedEdge): boolean {
  return fields.some(
    ([name, text]) => HEADINGS.direction.test(name) && /^(true|yes|1)$/i.test(text),
  );
}

export class Attributed {
  private readonly nodes = new Map<string, AttributedNode>();
  private readonly edges: AttributedEdge[] = [];
  /** The field that names a node, where the file says. */
  nameField: string | null = null;

  /** A node given again gains the new fields. */
  addNode(node: AttributedNode): void {
    const known = this.nodes.get(node.id);
    if (known && node.fields.length === 0) return;
    const kept = known?.fields.filter(([name]) => NAME_FIELDS.includes(name)).slice(-1) ?? [];
    this.nodes.set(node.id, { ...node, fields: [...kept, ...node.fields] });
    if (this.nodes.size > MOST_VERTICES) throw tooLarge('vertices', node.line);
  }

  addEdge(edge: AttributedEdge): void {
    if (this.edges.push(edge) > 2 * MOST_ROADS) throw tooLarge('roads', edge.line);
  }

  /** For formats in which an edge brings in its own ends. */
  addEdgeAndEnds(edge: AttributedEdge): void {
    for (const id of [edge.from, edge.to]) this.addNode({ id, line: edge.line, fields: [] });
    this.addEdge(edge);
  }

  readInto(draft: Draft): void {
    const names = this.namesOfNodes(draft);
    const weightOf = chooseWeight(this.edges, draft.remarks);
    for (const edge of this.edges) {
      const { line, mutual, oneWay = saysOneWay(edge) || undefined } = edge;
      const [from, to] = [edge.from, edge.to].map((id) => {
        const name = names.get(id);
        if (name !== undefined) return name;
        const reason = `ребро веде до вершини ${quote(id)}, якої у файлі немає.`;
        throw new ReadError('bad-name', line, reason);
      });
      const weight = orFault(() => weightOf({ ...edge, line: null }));
      if (weight instanceof ReadError) {
        const reason = `ребро ${edgeName({ from, to, oneWay })}. ${weight.message}`;
        throw new ReadError(weight.cause, line, reason);
      }
      draft.addRoad({ from, to, weight, oneWay, mutual }, line);
    }
  }

  private namesOfNodes(draft: Draft): Map<string, string> {
    const nodes = [...this.nodes.values()];
    const labelFields = this.nameField ? [this.nameField, ...NAME_FIELDS] : NAME_FIELDS;
    const labels = nodes.map(({ id, fields }) => cleanName(fieldOf(fields, ...labelFields)) || id);
    const distinct = new Set(labels).size === labels.length;
    if (!distinct) {
      const note = 'Підписи вершин повторюються, тому назвами стали їхні ідентифікатори.';
      draft.remarks.note('labels', note);
    }
    return new Map(
      nodes.map(({ id, line, fields }, at) => {
        const name = distinct ? labels[at] : id;
        const [x, y] = ['x', 'y'].map(
          (axis) => numberIn(fieldOf(fields, axis, `position${axis}`)) ?? NaN,
        );
        draft.addVertex(name, line, { x, y });
        return [id, name];
      }),
    );
  }
}
