import { MOST_ROADS, MOST_VERTICES } from '../../limits';
import type { Draft } from '../Draft';
import { linesOf } from '../lines';
import { isCount, weightIn } from '../numbers';
import { quote, ReadError, tooLarge } from '../ReadError';

export function isDimacs(text: string): boolean {
  return /^[ \t]*p[ \t]+sp[ \t]+\d+[ \t]+\d+[ \t]*$/m.test(text);
}

/** The shortest-path format of the ninth DIMACS challenge: `p sp n m`, then `a from to weight`. */
export function readDimacs(text: string, draft: Draft): void {
  let problem: { n: number; m: number; line: number } | null = null;
  let arcs = 0;

  for (const [typed, line] of linesOf(text)) {
    const [kind, ...cells] = typed.trim().split(/\s+/);
    if (kind === '' || kind === 'c') continue;
    if (
      kind === 'p' &&
      !problem &&
      cells.length === 3 &&
      cells.slice(1).every((cell) => /^\d+$/.test(cell))
    ) {
      problem = { n: Number(cells[1]), m: Number(cells[2]), line };
      if (problem.n > MOST_VERTICES) throw tooLarge('vertices', line);
      if (problem.m > 2 * MOST_ROADS) throw tooLarge('roads', line);
      for (let vertex = 1; vertex <= problem.n; vertex++) draft.addVertex(String(vertex), line);
    } else if (kind === 'a' && problem && cells.length >= 2 && cells.length <= 3) {
      const [from, to] = cells.slice(0, 2).map(vertexReader(problem.n, line));
      draft.addRoad(
        { from, to, weight: weightIn(cells[2] ?? '', line), oneWay: true, mutual: true },
        line,
      );
      arcs++;
    } else {
      throw new ReadError(
        'syntax',
        line,
        `запис ${quote(typed.trim())} не відповідає формату DIMACS: спершу «p sp n m», далі рядки «a звідки куди вага».`,
      );
    }
  }
  if (problem && problem.m !== arcs) {
    draft.remarks.note(
      'counts',
      `У рядку ${problem.line} вказано, що дуг — ${problem.m}, а у файлі їх ${arcs}. Можливо, файл неповний.`,
    );
  }
}

function vertexReader(n: number, line: number): (cell: string) => string {
  return (cell) => {
    if (isCount(cell) && Number(cell) >= 1 && Number(cell) <= n) return String(Number(cell));
    throw new ReadError(
      'bad-name',
      line,
      `вершини ${quote(cell)} немає: номери мають бути від 1 до ${n}.`,
    );
  };
}
