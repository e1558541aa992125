import { allRoutes, neighboursOf, stepOf, tableAfter, type Graph, type Table } from '../algorithm';
import { hasLongNames } from '../networks/names';
import { reliefOf, type Setup } from '../networks/setup';
import { caveatFor } from '../networks/ukraine';
import { equalsNote } from '../text/equalRoutesText';
import { nameUnreachable } from '../text/narration';
import { noWeightSign, routeLine, stepHeading, type NoWeight } from '../text/notation';
import { formatNumber } from '../text/numbers';
import { counted, EDGES, VERTICES } from '../text/plural';
import { B, P, rich, type Rich } from '../text/rich';

export interface ReportStep {
  readonly caption: string;
  readonly heading: Rich;
  readonly table: Table;
}

/** What a report says. The Word file and the printed page only lay it out. */
export interface Report {
  readonly title: string;
  readonly intro: string;
  readonly figureCaption: string;
  /** The source of a ready network's figures, where it needs one. */
  readonly credit: string;
  /** The matrix in strips that fit a page; each strip's first row and column are names. */
  readonly matrix: readonly {
    readonly caption: string;
    readonly rows: readonly (readonly string[])[];
  }[];
  readonly legend: Rich;
  readonly noWeight: NoWeight;
  readonly steps: readonly ReportStep[];
  /** How many step tables stand side by side. */
  readonly across: number;
  readonly routesCaption: string;
  readonly routes: readonly string[];
  /** Which routes have an equal; empty if none has. */
  readonly equals: string;
  readonly unreachable: string;
}

export function reportOf(setup: Setup): Report {
  const relief = reliefOf(setup);
  const { graph, source, stepCount } = relief;
  const noWeight = noWeightSign(relief);
  const named = hasLongNames(graph.vertices);
  const criterion = setup.unit
    ? ' Ваги всіх ребер дорівнюють одиниці, тож шляхи найкоротші за числом проміжних вершин.'
    : '';
  const steps = Array.from({ length: stepCount + 1 }, (_, step) => ({
    caption: `Таблиця ${step + 2}. Формування рельєфу графа`,
    heading: stepHeading(step, step === 0 ? null : stepOf(relief, step)),
    table: tableAfter(relief, step),
  }));

  return {
    title: 'Побудова найкоротших радіальних маршрутів',
    intro: `У мережі ${counted(graph.vertices.length, VERTICES)} і ${counted(graph.edges.length, EDGES)}. Початкова вершина — ${source}.${criterion}`,
    figureCaption: 'Рисунок 1. Граф мережі перевезень пошти',
    credit: caveatFor(setup.network) ?? '',
    matrix: matrixStrips(graph, named ? 5 : 15).map((rows, at) => ({
      caption:
        at === 0
          ? 'Таблиця 1. Матриця ваг (рядок — звідки, стовпець — куди)'
          : 'Продовження таблиці 1',
      rows,
    })),
    legend: rich`Позначення: ${B('i')} — вершина, * — позначка «перевірена», ${P('i')} — вага вершини (${noWeight}, доки шляху до неї не знайдено), ${B('k')} — вершина, від якої одержано вагу.`,
    noWeight,
    steps,
    across: named ? 2 : 3,
    routesCaption: `Таблиця ${stepCount + 3}. Перелік найкоротших шляхів`,
    routes: allRoutes(relief).map((destination) => routeLine(destination, !setup.unit)),
    equals: equalsNote(relief),
    unreachable: nameUnreachable(steps[stepCount].table),
  };
}

function matrixStrips(graph: Graph, width: number): string[][][] {
  const { vertices } = graph;
  const cells = vertices.map((from) => {
    const weights = new Map(
      neighboursOf(graph, from).map(({ vertex, edgeWeight }) => [vertex, formatNumber(edgeWeight)]),
    );
    return vertices.map((to) => (to === from ? '0' : (weights.get(to) ?? '–')));
  });
  return Array.from({ length: Math.ceil(vertices.length / width) }, (_, strip) => {
    const slice = (row: readonly string[]): string[] =>
      row.slice(strip * width, (strip + 1) * width);
    return [['', ...slice(vertices)], ...cells.map((row, at) => [vertices[at], ...slice(row)])];
  });
}
