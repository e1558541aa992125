import type { Edge } from '../../algorithm';
import { cleanName, likenessKey, LONGEST_NAME, nameKey } from '../../networks/names';
import type { Point } from '../../networks/network';
import { edgeName } from '../../text/notation';
import { MOST_ROADS, MOST_VERTICES } from '../limits';
import { chooseDirection, type DirectionDoubt } from './direction';
import { lookalikesIn, typosIn } from './lookalikes';
import { mergeRoads, type Road } from './mergeRoads';
import { soundWeight } from './numbers';
import { placeOf, quote, ReadError, tooLarge } from './ReadError';
import type { Remarks } from './Remarks';

/** A network as a file gives it: it may lack a picture. */
export interface Content {
  readonly vertices: readonly string[];
  readonly edges: readonly Required<Edge>[];
  /** A point for every vertex, in the same order, or null. */
  readonly points: readonly Point[] | null;
  readonly source: string | null;
}

interface DraftVertex {
  readonly index: number;
  /** Where it is first named. */
  readonly line: number | null;
  name: string;
  point?: Point;
}

const FARTHEST = 1e6;

/** What every format has in common: names, limits, directions, loops and parallel roads. */
export class Draft {
  /** The source that the file names, if it names one. */
  source: { readonly name: string; readonly line?: number } | null = null;
  directionDoubt: DirectionDoubt | null = null;
  /** Each name is typed many times, so a slip of the finger makes a new vertex. */
  mayHaveTypos = false;
  private readonly entries = new Map<string, DraftVertex>();
  private readonly spellings = new Map<string, DraftVertex>();
  private readonly roads: Road<DraftVertex>[] = [];
  /** The weight from one vertex to another. */
  private readonly arcs = new Map<number, number>();
  private pairCount = 0;
  /** Unmarked roads that have another weight on the way back. */
  private unequalCount = 0;

  constructor(readonly remarks: Remarks) {}

  get names(): string[] {
    return [...this.entries.values()].map(({ name }) => name);
  }

  addVertex(typed: string, line: number | null, point?: Point): void {
    const entry = this.entryOf(typed, line);
    if (point && Math.abs(point.x) < FARTHEST && Math.abs(point.y) < FARTHEST) entry.point = point;
  }

  addRoad({ oneWay, mutual, ...road }: Road, line: number | null): void {
    const from = this.entryOf(road.from, line);
    const to = this.entryOf(road.to, line);
    const name = (): string => edgeName({ from: from.name, to: to.name, oneWay });
    const weight = soundWeight(road.weight, name, line, this.remarks);
    this.roads.push({ from, to, weight, oneWay, mutual });

    if (from !== to) {
      const arc = from.index * MOST_VERTICES + to.index;
      const back = this.arcs.get(to.index * MOST_VERTICES + from.index);
      const returns = back !== undefined;
      if (!returns && !this.arcs.has(arc)) this.pairCount++;
      this.arcs.set(arc, weight);
      if (returns && oneWay === undefined) {
        this.unequalCount += Number(back !== weight);
        const pair = `пару ${to.name}–${from.name} вказано й у зворотному напрямку.`;
        this.directionDoubt ??= { text: placeOf(line, pair) };
      }
    }
    // Twice the limit, since a two-way road may come as two one-way ones.
    if (this.pairCount > MOST_ROADS || this.roads.length > 2 * MOST_ROADS) {
      throw tooLarge('roads', line);
    }
  }

  finish(): Content {
    if (this.entries.size === 0) throw new ReadError('empty', null, 'тут немає жодної вершини.');
    this.arcs.clear();
    const entries = this.distinctEntries();
    // One such pair may be parallel roads, but most of them are not.
    const areArcs = this.unequalCount > Math.max(1, this.pairCount / 2);
    const likely = areArcs ? ('one-way' as const) : undefined;
    const doubt = this.directionDoubt && { likely, ...this.directionDoubt };
    const isOneWay = chooseDirection(this.roads, doubt, this.remarks);
    const edges = mergeRoads(this.roads, isOneWay, this.remarks);
    if (edges.length > MOST_ROADS) throw tooLarge('roads');
    const points = entries.flatMap(({ point }) => point ?? []);
    return {
      vertices: entries.map(({ name }) => name),
      edges,
      points: points.length === entries.length ? points : null,
      source: this.sourceAmong(entries),
    };
  }

  lineOf(name: string): number | null {
    return this.entries.get(nameKey(name))?.line ?? null;
  }

  private sourceAmong(entries: readonly DraftVertex[]): string | null {
    if (!this.source) return null;
    const { line } = this.source;
    const name = cleanName(this.source.name);
    const found =
      this.entries.get(nameKey(name)) ??
      entries.find((entry) => likenessKey(entry.name) === likenessKey(name));
    if (line !== undefined) {
      const text = found
        ? `прочитано як вибір початкової вершини: ${quote(found.name)}.`
        : `називає початкову вершину ${quote(name)}, але такої в мережі немає.`;
      this.remarks.note('source', `Рядок ${line} ${text}`, line);
    }
    return found?.name ?? null;
  }

  private entryOf(typed: string, line: number | null): DraftVertex {
    const known = this.spellings.get(typed);
    if (known) return known;
    const name = cleanName(typed);
    if (name === '') throw new ReadError('bad-name', line, 'вершина не має назви.');
    if (name.length > LONGEST_NAME) {
      const reason = `назва ${quote(name)} задовга: межа — ${LONGEST_NAME} символів.`;
      throw new ReadError('bad-name', line, reason);
    }
    const key = nameKey(name);
    const entry = this.entries.get(key) ?? { index: this.entries.size, line, name };
    if (entry.name !== name) {
      entry.name = key;
      const note = `Назву ${quote(key)} написано з різними апострофами; це одна вершина.`;
      this.remarks.note('apostrophes', note);
    }
    if (this.entries.set(key, entry).size > MOST_VERTICES) throw tooLarge('vertices', line);
    this.spellings.set(typed, entry);
    return entry;
  }

  /** Renames the vertices that the reader calls one, and leaves out the repeats. */
  private distinctEntries(): DraftVertex[] {
    const all = [...this.entries.values()];
    for (const find of this.mayHaveTypos ? [lookalikesIn, typosIn] : [lookalikesIn]) {
      const renamed = find([...new Set(this.names)], this.remarks);
      for (const entry of all) entry.name = renamed.get(entry.name) ?? entry.name;
    }
    const seen = new Set<string>();
    return all.filter(({ name }) => !seen.has(name) && seen.add(name));
  }
}
