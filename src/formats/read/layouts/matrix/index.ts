import { LARGEST_MATRIX } from '../../../limits';
import { evidenceOf, POINTS } from '../../evidence';
import { isBigM, isNothing, isValue } from '../../noRoad';
import { numberIn } from '../../numbers';
import { tooLarge } from '../../ReadError';
import { widthOf, type TableRow } from '../../rows/TableRow';
import { shareOf } from '../../sample';
import type { Layout, Offer } from '../layout';
import type { Grid, Shape } from './Grid';
import { readGrid } from './readGrid';
import { shapesOf } from './shapes';

/** The corner of this size stands for a larger matrix. */
const CORNER = 16;

/** A row and a column for each vertex, with names on top, at the left, on both sides or nowhere. */
export const matrix: Layout = (rows) => {
  if (rows.length <= LARGEST_MATRIX + 1) return shapesOf(rows).map((own) => offerOf(own, rows));
  const refusal: Offer = {
    evidence: widthOf(rows[0]) > LARGEST_MATRIX ? POINTS.hugeSquare : -POINTS.hugeSquare,
    headed: false,
    description: 'матриця ваг',
    size: { kind: 'square', names: [] },
    read() {
      throw tooLarge('matrix', rows[0].line);
    },
    rolesAt: () => [],
  };
  return [refusal];
};

export function offerOf(shape: Shape, rows: readonly TableRow[]): Offer {
  const { names, headed, left, square, naming, check } = shape;
  const writtenRow = rows[0].kind !== undefined;
  return {
    evidence:
      (names.length < 2 ? 0 : evidenceIn(shape)) + naming + evidenceOf({ square, writtenRow }),
    headed,
    description: headed || left > 0 ? 'матриця ваг із назвами вершин' : 'матриця ваг',
    size: { kind: 'square', names },
    read(draft) {
      if (names.length > LARGEST_MATRIX) throw tooLarge('matrix', shape.lineOf(0));
      check();
      readGrid(shape, draft);
    },
    rolesAt: (at) =>
      rows[at].cells.map((cell, column) => {
        if ((headed && at === 0) || column < left) {
          return names.includes(cell) ? 'vertex' : 'heading';
        }
        return column < left + names.length ? 'weight' : null;
      }),
  };
}

/** Numbers in the cells, nothing on the diagonal, and a mirror image across it. */
function evidenceIn({ names, cell }: Grid): number {
  const indices = names.slice(0, CORNER).map((_, at) => at);
  const present = (cells: (string | undefined)[]): string[] =>
    cells.filter((own) => own !== undefined);
  const pairs = indices.flatMap((i) =>
    indices.slice(0, i).map((j) => present([cell(i, j), cell(j, i)])),
  );
  const diagonal = present(indices.map((at) => cell(at, at)));
  const values = shareOf([...pairs.flat(), ...diagonal], (own) => isValue(own) || isBigM(own));
  const hollow = shareOf(diagonal, (own) => isNothing(own));
  const mirrored = shareOf(
    pairs.filter(({ length }) => length === 2),
    ([a, b]) =>
      (numberIn(a) ?? a) === (numberIn(b) ?? b) ? 1 : Number(isNothing(a) || isNothing(b)) / 2,
  );
  // The powers make a share count only when it is nearly whole.
  return evidenceOf({ values: values ** 2, hollow: hollow ** 3, unmirrored: 1 - mirrored });
}
