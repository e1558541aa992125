import type { Draft } from '../Draft';
import { LEVELS } from '../evidence';
import { adjacencyList } from '../layouts/adjacencyList';
import { edgeList } from '../layouts/edgeList';
import type { Layout, Offer } from '../layouts/layout';
import { matrix, offerOf } from '../layouts/matrix';
import { sparseShapesOf } from '../layouts/matrix/shapes';
import { isCount } from '../numbers';
import type { HeaderChoice, LayoutChoice } from '../options';
import { widthOf, type TableRow } from '../rows/TableRow';
import { range } from '../sample';
import { applyCounts, countsIn } from './counts';
import { noteSkipped } from './margins';
import type { Trimmed } from './trim';

/** A whole account of a table: what its first lines are, and how the rest is laid out. */
export interface Reading extends Offer {
  readonly layout: LayoutChoice;
  readonly header: HeaderChoice;
  /** Its own shape or counts show where it ends. */
  readonly closed: boolean;
  /** No two of its edges meet, as when the rows are points with their coordinates. */
  readonly scattered: boolean;
}

const LAYOUTS: readonly (readonly [LayoutChoice, Layout])[] = [
  ['edges', edgeList],
  ['matrix', matrix],
  ['adjacency', adjacencyList],
];
const MOST_COUNTS = 4;

/** Every reading of the rows, the best first. */
export function readingsOf({ rows, padded, titleEvidence }: Trimmed): Reading[] {
  const rolesAt: Offer['rolesAt'] = (at) => rows[at].cells.map(() => 'weight');
  const sparse = sparseShapesOf(padded).map((shape) =>
    readingOf('matrix', { ...offerOf(shape, padded), rolesAt }),
  );
  const afterTitle = (rows.length > 1 ? framedReadings(rows.slice(1)) : []).map(
    (reading): Reading => ({
      ...reading,
      header: 'title',
      evidence: reading.evidence + titleEvidence,
      read(draft) {
        noteSkipped(rows[0], 'title', draft.remarks);
        reading.read(draft);
      },
      rolesAt: (at) => (at > 0 ? reading.rolesAt(at - 1) : []),
    }),
  );
  const readings = [...framedReadings(rows), ...sparse, ...afterTitle];
  return readings.sort((a, b) => b.evidence - a.evidence);
}

function readingOf(layout: LayoutChoice, offer: Offer): Reading {
  const { evidence, headed, size } = offer;
  return {
    ...offer,
    layout,
    header: headed ? 'names' : 'none',
    closed: layout === 'matrix' && evidence >= LEVELS.sure,
    scattered: size.kind === 'list' && size.whole && size.names.length === 2 * size.edges,
  };
}

/** With each number of lines at the top and the bottom that could be counts. */
function framedReadings(rows: readonly TableRow[]): Reading[] {
  return range(headLines(rows) + 1).flatMap((above) =>
    range(tailLines(rows, above) + 1).flatMap((below) => {
      const end = rows.length - below;
      const [head, body, tail] = [rows.slice(0, above), rows.slice(above, end), rows.slice(end)];
      return LAYOUTS.flatMap(([layout, offersFor]) =>
        offersFor(body).flatMap((offer) => {
          const reading = readingOf(layout, offer);
          if (above + below === 0) return reading;
          const counts = countsIn(head, tail, offer.size);
          if (!counts) return [];
          const evidence = offer.evidence + counts.evidence;
          return {
            ...reading,
            header: above > 0 ? 'counts' : reading.header,
            evidence,
            closed: reading.closed || (counts.values.m !== undefined && evidence >= LEVELS.sure),
            read(draft: Draft) {
              offer.read(draft);
              applyCounts(counts, offer.size, draft);
            },
            rolesAt: (at: number) =>
              at < above || at >= end
                ? rows[at].cells.map(() => 'heading' as const)
                : offer.rolesAt(at - above),
          };
        }),
      );
    }),
  );
}

function headLines(rows: readonly TableRow[]): number {
  if (!isCount(rows[0].cells[0]) || rows[0].kind) return 0;
  let [lines, cells] = [0, 0];
  while (lines < rows.length - 1) {
    const width = widthOf(rows[lines]);
    cells += width;
    if (cells > MOST_COUNTS || (lines > 0 && width > 2)) break;
    lines++;
  }
  return lines;
}

function tailLines(rows: readonly TableRow[], above: number): number {
  const widths = rows
    .slice(Math.max(above, rows.length - 3))
    .map(widthOf)
    .reverse();
  if (widths.length === 3 && widths[0] + widths[1] === 2 && widths[2] > 1) return 2;
  return Number(widths.length > 1 && widths[0] <= 2 && widths[0] < widths[1]);
}
