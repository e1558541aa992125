import type { Edge } from '../../algorithm';
import { cleanName, likenessKey, LONGEST_NAME, nameKey } from '../../networks/names';
import { roadKey, type Point } from '../../networks/network';
import { edgeName } from '../../text/notation';
import { formatNumber } from '../../text/numbers';
import { MOST_ROADS, MOST_VERTICES } from '../limits';
import { soundWeight } from './numbers';
import { quote, ReadError, tooLarge } from './ReadError';
import type { Remarks } from './Remarks';

/** A network as a file gives it: it may lack a picture. */
export interface Content {
  readonly vertices: readonly string[];
  readonly edges: readonly Required<Edge>[];
  /** A point for every vertex, in the same order, or null. */
  readonly points: readonly Point[] | null;
  readonly source: string | null;
}

interface Entry {
  name: string;
  point?: Point;
}

const FARTHEST = 1e6;

/** What every format has in common: names, limits, loops and parallel roads. */
export class Draft {
  /** The source that the file names, if it names one. */
  source: string | null = null;
  private readonly entries = new Map<string, Entry>();
  private readonly roads: { from: Entry; to: Entry; weight: number; oneWay: boolean }[] = [];

  constructor(readonly remarks: Remarks) {}

  addVertex(typed: string, line: number | null, point?: Point): void {
    const entry = this.entryOf(typed, line);
    if (point && Math.abs(point.x) < FARTHEST && Math.abs(point.y) < FARTHEST) entry.point = point;
  }

  addRoad(edge: Required<Edge>, line: number | null): void {
    const from = this.entryOf(edge.from, line);
    const to = this.entryOf(edge.to, line);
    const name = edgeName({ from: from.name, to: to.name, oneWay: edge.oneWay });
    this.roads.push({
      from,
      to,
      weight: soundWeight(edge.weight, name, line, this.remarks),
      oneWay: edge.oneWay,
    });
    // Twice the limit, since a two-way road may come as two one-way ones.
    if (this.roads.length > 2 * MOST_ROADS) throw tooLarge('roads', line);
  }

  /** With `pairUp`, opposite one-way roads of equal weight become one two-way road. */
  finish(pairUp: boolean): Content {
    if (this.entries.size === 0) throw new ReadError('empty', null, 'тут немає жодної вершини.');
    const entries = this.withLookalikesSettled();
    const merged = this.mergedRoads();
    const edges = pairUp ? paired(merged) : [...merged.values()];
    if (edges.length > MOST_ROADS) throw tooLarge('roads');
    const points = entries.flatMap(({ point }) => point ?? []);
    const source =
      this.source === null ? undefined : this.entries.get(nameKey(cleanName(this.source)));
    return {
      vertices: entries.map(({ name }) => name),
      edges,
      points: points.length === entries.length ? points : null,
      source: source?.name ?? null,
    };
  }

  private entryOf(typed: string, line: number | null): Entry {
    const name = cleanName(typed);
    if (name === '') throw new ReadError('bad-name', line, 'вершина не має назви.');
    if (name.length > LONGEST_NAME) {
      throw new ReadError(
        'bad-name',
        line,
        `назва ${quote(name)} задовга: межа — ${LONGEST_NAME} символів.`,
      );
    }
    const key = nameKey(name);
    const entry = this.entries.get(key) ?? { name };
    if (entry.name !== name) {
      entry.name = key;
      this.remarks.note(
        'apostrophes',
        `Назву ${quote(key)} написано з різними апострофами; це одна вершина.`,
      );
    }
    if (this.entries.set(key, entry).size > MOST_VERTICES) throw tooLarge('vertices', line);
    return entry;
  }

  private withLookalikesSettled(): Entry[] {
    const firsts = new Map<string, Entry>();
    return [...this.entries.values()].filter((entry) => {
      const key = likenessKey(entry.name);
      const first = firsts.get(key);
      if (!first) return firsts.set(key, entry);
      const pair = `${quote(first.name)} і ${quote(entry.name)}`;
      const reading = this.remarks.ask(
        'lookalikes',
        `Назви ${pair} схожі, але різняться абеткою (латинською чи кириличною), регістром або нулями.`,
        [
          ['apart', 'Це різні вершини'],
          ['same', 'Це одна вершина'],
        ],
      );
      if (reading === 'apart') return true;
      this.remarks.note('lookalikes', `Вершини ${pair} об’єднано.`);
      entry.name = first.name;
      return false;
    });
  }

  private mergedRoads(): Map<string, Required<Edge>> {
    const merged = new Map<string, Required<Edge>>();
    for (const { from, to, weight, oneWay } of this.roads) {
      const edge = { from: from.name, to: to.name, weight, oneWay };
      if (edge.from === edge.to) {
        this.remarks.note('loop', `Петлю ${edgeName(edge)} пропущено: на шляхи вона не впливає.`);
        continue;
      }
      const key = roadKey(edge);
      const twin = merged.get(key);
      if (twin) {
        const weights = `${formatNumber(twin.weight)} і ${formatNumber(weight)}`;
        this.remarks.note(
          'parallel',
          `Паралельні ребра ${edgeName(twin)} з вагами ${weights} об’єднано: залишено найкоротше.`,
        );
      }
      if (!twin || weight < twin.weight) merged.set(key, edge);
    }
    for (const [key, edge] of [...merged]) {
      if (edge.oneWay) this.settleAgainstTwoWay(merged, key, edge);
    }
    return merged;
  }

  /** A one-way road beside a two-way one is parallel to it in one direction. */
  private settleAgainstTwoWay(
    merged: Map<string, Required<Edge>>,
    key: string,
    edge: Required<Edge>,
  ): void {
    const twoWayKey = roadKey({ ...edge, oneWay: false });
    const twoWay = merged.get(twoWayKey);
    if (!twoWay) return;
    this.remarks.note(
      'parallel',
      `Паралельні ребра ${edgeName(twoWay)} та ${edgeName(edge)} об’єднано: у кожному напрямку залишено найкоротше.`,
    );
    if (twoWay.weight <= edge.weight) return void merged.delete(key);
    const back = { from: edge.to, to: edge.from, weight: twoWay.weight, oneWay: true };
    merged.delete(twoWayKey);
    if (back.weight < (merged.get(roadKey(back))?.weight ?? Infinity)) {
      merged.set(roadKey(back), back);
    }
  }
}

function paired(roads: Map<string, Required<Edge>>): Required<Edge>[] {
  return [...roads].flatMap(([key, edge]) => {
    if (!roads.has(key)) return [];
    const back = roadKey({ ...edge, from: edge.to, to: edge.from });
    if (!edge.oneWay || roads.get(back)?.weight !== edge.weight) return [edge];
    roads.delete(back);
    return [{ ...edge, oneWay: false }];
  });
}
