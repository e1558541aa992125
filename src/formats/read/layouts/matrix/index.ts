import { EXCESS_WEIGHT } from '../../../../text/notation';
import { MOST_ROADS } from '../../../limits';
import type { Draft } from '../../Draft';
import { isBlank, isNothing, type Matrix } from './shapes';
import { numberIn, weightReader } from '../../numbers';
import { quote, ReadError, tooLarge } from '../../ReadError';
import type { Remarks } from '../../Remarks';

type Weights = readonly (readonly (number | null)[])[];

export function readMatrix(matrix: Matrix, draft: Draft): void {
  const { names, rows } = matrix;
  const repeated = names.findIndex((name, at) => names.indexOf(name) < at);
  if (repeated >= 0) {
    throw new ReadError(
      'bad-name',
      rows[repeated].line,
      `назву ${quote(names[repeated])} повторено.`,
    );
  }
  names.forEach((name, at) => draft.addVertex(name, rows[at].line));

  const weights = weightsOf(matrix, draft.remarks);
  const oneWay = isOneWay(names, weights, draft.remarks);
  weights.forEach((row, i) =>
    row.forEach((weight, j) => {
      // Of two equal cells one is enough.
      const mirrored = i !== j && weight === weights[j][i];
      if (weight === null || (mirrored && j < i)) return;
      draft.addRoad(
        { from: names[i], to: names[j], weight, oneWay: oneWay && !mirrored && i !== j },
        rows[i].line,
      );
    }),
  );
}

/** Null is "no road". */
function weightsOf({ rows }: Matrix, remarks: Remarks): Weights {
  const offDiagonal = new Set(rows.flatMap(({ cells }, i) => cells.filter((_, j) => j !== i)));
  const values = new Set([...offDiagonal].map((cell) => (isBlank(cell) ? cell : numberIn(cell))));
  const noRoad = new Set([0, -1, EXCESS_WEIGHT]);
  const isWeight = (value: number, text: string): boolean =>
    remarks.ask(`matrix-${value}`, text, [
      ['none', `${value} — ребра немає`],
      ['weight', `${value} — вага ребра`],
    ]) === 'weight';

  if (
    values.has(EXCESS_WEIGHT) &&
    isWeight(EXCESS_WEIGHT, 'У матриці є число 999, яким підручник позначає нескінченність.')
  ) {
    noRoad.delete(EXCESS_WEIGHT);
  }
  if (values.has(-1)) remarks.note('matrix-minus', 'Число −1 прочитано як «ребра немає».');
  if (values.has(0)) {
    const otherSign = [...values].some((value) =>
      typeof value === 'string' ? value !== '' : value !== 0 && noRoad.has(value ?? 1),
    );
    if (!otherSign) remarks.note('matrix-zero', 'Нулі прочитано як «ребра немає».');
    else if (
      isWeight(
        0,
        'Поза діагоналлю є нулі, хоча відсутність ребра в цій матриці позначено й інакше.',
      )
    ) {
      noRoad.delete(0);
    }
  }

  const read = weightReader(offDiagonal, remarks);
  let roads = 0;
  return rows.map(({ cells, line }, i) =>
    cells.map((cell, j) => {
      if (i === j ? isNothing(cell) : isBlank(cell)) return null;
      const weight = read(cell, line);
      if (noRoad.has(weight)) return null;
      if (++roads > 2 * MOST_ROADS) throw tooLarge('roads', line);
      return weight;
    }),
  );
}

function isOneWay(names: readonly string[], weights: Weights, remarks: Remarks): boolean {
  const anyCell = (fits: (i: number, j: number) => boolean): [number, number] | undefined => {
    const i = weights.findIndex((row, at) => row.some((_, j) => fits(at, j)));
    return i < 0 ? undefined : [i, weights[i].findIndex((_, j) => fits(i, j))];
  };
  const unequal = anyCell((i, j) => weights[i][j] !== weights[j][i]);
  if (!unequal) return false;

  const oneWay = ['one-way', 'Ребра односторонні: з рядка у стовпець'] as const;
  const half =
    !anyCell((i, j) => i < j && weights[i][j] !== null) ||
    !anyCell((i, j) => i > j && weights[i][j] !== null);
  if (half) {
    return (
      remarks.ask('half', 'Заповнено лише половину матриці.', [
        ['two-way', 'Ребра двосторонні'],
        oneWay,
      ]) === 'one-way'
    );
  }
  const [a, b] = unequal.map((at) => names[at]);
  const text = `Матриця несиметрична: клітинки (${a}, ${b}) і (${b}, ${a}) різні.`;
  return (
    remarks.ask('asymmetric', text, [oneWay, ['two-way', 'Ребра двосторонні, з меншою вагою']]) ===
    'one-way'
  );
}
