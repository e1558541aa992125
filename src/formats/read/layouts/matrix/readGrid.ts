import { MOST_ROADS } from '../../../limits';
import type { DirectionDoubt } from '../../direction';
import type { Draft } from '../../Draft';
import { refuseDamage } from '../../excelDamage';
import { chooseNoRoad, isBigM, isBlank, isNothing } from '../../noRoad';
import { weightReader } from '../../numbers';
import { quote, ReadError, tooLarge } from '../../ReadError';
import type { Remarks } from '../../Remarks';
import { doubtLine } from '../../sense';
import type { Grid } from './Grid';

type WeightAt = (i: number, j: number) => number | null;

export function readGrid(grid: Grid, draft: Draft): void {
  const { names, lineOf } = grid;
  names.forEach((name, at) => {
    refuseDamage(name, lineOf(at));
    if (name !== '' && names.indexOf(name) < at) {
      throw new ReadError('bad-name', lineOf(at), `назву ${quote(name)} повторено.`);
    }
    draft.addVertex(name, lineOf(at));
  });

  const weightAt = weightsOf(grid, draft.remarks);
  const halves = new Set<boolean>();
  let unequal: readonly string[] | undefined;
  names.forEach((from, i) =>
    names.forEach((to, j) => {
      const weight = weightAt(i, j);
      if (weight === null) return;
      if (i === j) {
        doubtLine(lineOf(i), 'на діагоналі матриці стоїть вага, а не нуль.', draft.remarks);
      }
      const mirrored = weight === weightAt(j, i);
      if (i !== j) halves.add(i < j);
      if (!mirrored) unequal ??= [from, to];
      // Of two equal cells one is enough.
      if (!mirrored || i <= j) draft.addRoad({ from, to, weight, oneWay: !mirrored }, lineOf(i));
    }),
  );
  if (unequal) draft.directionDoubt = doubtAbout(unequal, halves.size === 1);
}

function doubtAbout([a, b]: readonly string[], isHalf: boolean): DirectionDoubt {
  if (isHalf) return { text: 'Заповнено лише половину матриці.', likely: 'two-way' };
  return { text: `Матриця несиметрична: клітинки (${a}, ${b}) і (${b}, ${a}) різні.` };
}

/** Null is "no road". Each distinct text is read once, since most cells of a large matrix are alike. */
function weightsOf({ names, cell, lineOf }: Grid, remarks: Remarks): WeightAt {
  const firstRows = new Map<string, number>();
  const diagonal = new Set<string>();
  names.forEach((_, i) => {
    for (let j = 0; j < names.length; j++) {
      const text = cell(i, j) ?? '';
      if (i === j && isNothing(text)) diagonal.add(text);
      else if (!firstRows.has(text)) firstRows.set(text, i);
    }
    if (firstRows.size > 2 * MOST_ROADS) throw tooLarge('roads', lineOf(i));
  });

  const read = weightReader(() => firstRows.keys(), remarks);
  const weights = new Map<string, number>();
  for (const [text, i] of firstRows) {
    if (isBigM(text)) remarks.note('M', `Літеру ${text} прочитано як «ребра немає».`);
    const weight = isBigM(text) || isBlank(text) ? null : read(text, lineOf(i));
    if (weight !== null) weights.set(text, weight);
  }
  const gaps = firstRows.has('');
  const signs = firstRows.size - Number(gaps) > weights.size;
  const numbers = new Set(weights.values());
  const noRoad = chooseNoRoad(
    { numbers, diagonal: [...diagonal].map(Number), signs, gaps },
    remarks,
  );
  return (i, j) => {
    const text = cell(i, j) ?? '';
    const weight = i === j && diagonal.has(text) ? undefined : weights.get(text);
    return weight === undefined || noRoad.has(weight) ? null : weight;
  };
}
