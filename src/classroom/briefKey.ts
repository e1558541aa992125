// A task's answers in one row of a table, so that a group's keys fit a page.
import { reliefOf } from '../networks/setup';
import { finalTablesOf } from '../practice/grading/finalTable';
import { repairsOf } from '../practice/grading/onlyShortest';
import { solutionOf } from '../practice/turns';
import { pickedIn } from '../practice/turns/fields';
import { CHOICE_PLACE, flawsOf } from '../practice/turns/spotTurns';
import type { Turn } from '../practice/turns/turn';
import type { Task } from '../practice/variants';
import { MISTAKES } from '../practice/wording/mistakes';
import { edgeName, formatWeight } from '../text/notation';
import { formatNumber } from '../text/numbers';
import { plainText } from '../text/rich';

export type KeyCell = readonly [heading: string, answer: string];

export function briefKey(task: Task): KeyCell[] {
  const { setup, noWeight } = task;
  switch (task.type) {
    case 'relief':
    case 'paper': {
      const tables = finalTablesOf(reliefOf(setup));
      return tables[0].map(({ vertex, weight }, at) => {
        const from = [...new Set(tables.flatMap((table) => table[at].predecessor ?? []))];
        const shown = formatWeight(weight, noWeight);
        return [vertex, from.length > 0 ? `${shown}\u00a0(${from.join('/')})` : shown];
      });
    }
    case 'routes':
    case 'insight':
      return solutionOf(task).map((turn) => [turn.points[0], answerOf(turn)]);
    case 'mistake': {
      const [{ step, place, finding }] = flawsOf(task);
      return [
        ['Крок', String(step)],
        ['Місце', place === CHOICE_PLACE ? 'вибір вершини' : `рядок ${place}`],
        ['Помилка', plainText(MISTAKES[finding.causes[0]].name)],
      ];
    }
    case 'weight': {
      const ways = repairsOf(setup.network, task.route).map(
        ({ index, side, bound }) =>
          `${edgeName(setup.network.edges[index])}\u00a0${side === 'below' ? '<' : '>'}\u00a0${formatNumber(bound)}`,
      );
      return [['Ребро та його нова вага (досить одного)', ways.join('; ')]];
    }
  }
}

function answerOf({ form, solution, table = [] }: Turn): string {
  if (form === 'pick') return pickedIn(solution, table).join(', ');
  return solution.none
    ? 'шляху немає'
    : `${solution.route.replace(/\s/g, '')} (${solution.length})`;
}
