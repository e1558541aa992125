// A first relief, whose opening steps say what to do. Its answers are graded like any others.
import { neighboursOf, type Graph } from '../../algorithm';
import { listed } from '../../text/plural';
import { B, P, rich, strong } from '../../text/rich';
import type { Task } from './index';
import type { Turns } from '../asking/replay';
import type { Turn } from '../asking/turn';

/** Two steps, of a choice and a table each. */
const HELPED_TURNS = 4;

function helped(graph: Graph, turn: Turn): Turn {
  const { table = [], marks } = turn;
  const current = table.find(({ vertex }) => vertex === marks.current);
  if (!current) {
    const prompt = rich`Працюймо разом. Серед рядків без позначки * знайдіть найменшу вагу ${P('i')}. Виберіть цю вершину й натисніть «Перевірити».`;
    return { ...turn, prompt };
  }
  const open = neighboursOf(graph, current.vertex)
    .map(({ vertex }) => vertex)
    .filter((name) => table.some(({ vertex, checked }) => vertex === name && !checked));
  const prompt = rich`Сусіди без позначки: ${strong(listed(open))}. Для кожного додайте до ${current.weight ?? 0} вагу ребра. Якщо сума менша за вагу сусіда, запишіть її, а в ${B('k')} — ${strong(current.vertex)}.`;
  return open.length > 0 ? { ...turn, prompt } : turn;
}

export function withHelp(task: Task): Task {
  function* turns(): Turns {
    const own = task.turns();
    let turn = own.next().value;
    for (let at = 0; turn; at++) {
      turn = own.next(yield at < HELPED_TURNS ? helped(task.relief.graph, turn) : turn).value;
    }
  }
  return { ...task, turns };
}
