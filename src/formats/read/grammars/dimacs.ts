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
    const isProblem = cells.length === 3 && cells.slice(1).every((cell) => /^\d+$/.test(cell));
    if (kind === 'p' && !problem && isProblem) {
      problem = { n: Number(cells[1]), m: Number(cells[2]), line };
      if (problem.n > MOST_VERTICES) throw tooLarge('vertices', line);
      if (problem.m > 2 * MOST_ROADS) throw tooLarge('roads', line);
      for (let vertex = 1; vertex <= problem.n; vertex++) draft.addVertex(String(vertex), line);
    } else if (kind === 'a' && problem && cells.length >= 2 && cells.length <= 3) {
      const [from, to] = cells.slice(0, 2).map(vertexReader(problem.n, line));
      const weight = weightIn(cells[2] ?? '', line);
      draft.addRoad({ from, to, weight, oneWay: true, mutual: true }, line);
      arcs++;
    } else {
      const reason = `запис ${quote(typed.trim())} не відповідає формату DIMACS: спершу «p sp n m», далі рядки «a звідки куди вага».`;
      throw new ReadError('syntax', line, reason);
    }
  }
  if (problem && problem.m !== arcs) {
    const note = `У рядку ${problem.line} вказано, що дуг — ${problem.m}, а у файлі їх ${arcs}. Можливо, файл неповний.`;
    draft.remarks.note('counts', note);
  }
}

function vertexReader(n: number, line: number): (cell: string) => string {
  return (cell) => {
    if (isCount(cell) && Number(cell) >= 1 && Number(cell) <= n) return String(Number(cell));
    const reason = `вершини ${quote(cell)} немає: номери мають бути від 1 до ${n}.`;
    throw new ReadError('bad-name', line, reason);
  };
}
