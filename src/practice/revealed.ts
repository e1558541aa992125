import { verticesOf } from '../algorithm';
import type { Marks } from '../networks/picture/marks';
import type { Finding } from './grading/findings';

/** Shows a slip on the graph beside the right answer, so it is for the worked step and the ending. */
export function marksOfFinding(finding: Finding): Marks {
  switch (finding.about) {
    case 'choice':
      return {
        faulty: [finding.chosen.vertex],
        targets: finding.lightest.map(({ vertex }) => vertex),
      };
    case 'row': {
      const { vertex } = finding.given;
      return {
        current: finding.step.vertex,
        targets: finding.comparison ? [vertex] : [],
        faulty: [vertex],
      };
    }
    case 'contradiction':
      return {
        current: finding.step.vertex,
        targets: [finding.given.vertex],
        faulty: [finding.given.vertex],
      };
    case 'route':
      return { route: verticesOf(finding.right), wrong: finding.given };
    case 'length':
      return { route: verticesOf(finding.right), faulty: [finding.vertex] };
    case 'rival':
      return { route: verticesOf(finding.route), wrong: verticesOf(finding.rival) };
    case 'boundary':
      return {};
    case 'trip':
      return { route: finding.right ? verticesOf(finding.right) : [], wrong: finding.given ?? [] };
    case 'total':
      return { route: verticesOf(finding.route) };
    case 'final':
      return { faulty: finding.rows.map(({ vertex }) => vertex) };
    case 'depot':
      return { faulty: [finding.vertex] };
    case 'value':
      return finding.of === 'vertex' ? { faulty: [finding.given] } : {};
    case 'sound':
      return { current: finding.step.vertex, targets: finding.row ? [finding.row.vertex] : [] };
  }
}
