import { pickedIn } from '../turns/fields';
import type { Turn } from '../turns/turn';
import type { Ground, Key } from './kind';

function answerOf({ form, solution, table = [] }: Turn): string {
  if (form === 'pick') return pickedIn(solution, table).join(', ');
  return solution.none
    ? 'шляху немає'
    : `${solution.route.replace(/\s/g, '')} (${solution.length})`;
}

/** The key of a task whose turns ask for routes, or for vertices to mark. */
export function turnsKey(_: Ground, turns: () => Turn[]): Key {
  return {
    cells: turns().map((turn) => [turn.points[0], answerOf(turn)]),
    note: 'У дужках — протяжність шляху.',
  };
}
