// A task's picture and modes in words.
import { edgeName } from '../../text/notation';
import { formatNumber } from '../../text/numbers';
import { B, P, rich } from '../../text/rich';
import type { PracticeMode } from './id';
import type { Task } from './kind';

/** Which numbers stand for the names of the reader's own network; empty if none do. */
export function legendOf({ fullNames = [] }: Task): string {
  return fullNames.map((name, at) => `${at + 1}\u00a0—\u00a0${name}`).join('; ');
}

/** The picture in words. */
export function edgesText({ setup: { network, unit } }: Task): string {
  return network.edges
    .map((edge) => `${edgeName(edge)}\u00a0(${formatNumber(unit ? 1 : edge.weight)})`)
    .join('; ');
}

export const COLUMNS_NOTE = rich`У таблиці ${B('i')} — вершина, * — позначка перевіреної, ${P('i')} — вага, ${B('k')} — вершина, від якої цю вагу одержано.`;

export const MODE_TITLES: Record<PracticeMode, string> = {
  training: 'Тренування',
  test: 'Самоперевірка',
  paper: 'На папері',
};
