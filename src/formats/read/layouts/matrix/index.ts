import { LARGEST_MATRIX } from '../../../limits';
import { isBigM, isNothing, isValue } from '../../noRoad';
import { numberIn } from '../../numbers';
import { tooLarge } from '../../ReadError';
import { widthOf } from '../../rows/TableRow';
import { shareOf } from '../../sample';
import type { Layout, Offer } from '../layout';
import type { Grid, Shape } from './Grid';
import { readGrid } from './readGrid';
import { shapesOf, sparseShapesOf } from './shapes';

/** The corner of this size stands for a larger matrix. */
const CORNER = 16;

/** A row and a column for each vertex, with names on top, at the left, on both sides or nowhere. */
export const matrix: Layout = (rows) => {
  const width = widthOf(rows[0]);
  if (rows.length <= LARGEST_MATRIX + 1) {
    const penalty = rows[0].kind ? 10 : 0;
    return shapesOf(rows).map((shape) => offerOf(shape, penalty));
  }
  const refusal: Offer = {
    evidence: width > LARGEST_MATRIX ? 20 : -20,
    headed: false,
    description: 'матриця ваг',
    size: { kind: 'square', names: [] },
    read() {
      throw tooLarge('matrix', rows[0].line);
    },
  };
  return [refusal];
};

/** For rows that still have their empty margins, which in a matrix with no names are cells. */
export const sparseMatrix: Layout = (rows) =>
  sparseShapesOf(rows).map((shape) => offerOf(shape, 0));

function offerOf({ grid, headed, named, square, naming, check }: Shape, penalty: number): Offer {
  return {
    evidence: (grid.names.length < 2 ? 0 : evidenceIn(grid)) + 3 * square + naming - penalty,
    headed,
    description: named ? 'матриця ваг із назвами вершин' : 'матриця ваг',
    size: { kind: 'square', names: grid.names },
    read(draft) {
      if (grid.names.length > LARGEST_MATRIX) throw tooLarge('matrix', grid.lineOf(0));
      check();
      readGrid(grid, draft);
    },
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
  return 4 * values ** 2 + 5 * hollow ** 3 + mirrored - 1;
}
