import { criteriaRows } from '../../networks/criteria';
import { graphOf } from '../../networks/network';
import { reliefOf, type Setup } from '../../networks/setup';
import { addConclusion } from './conclusion';
import { addGiven } from './given';
import { Report, type Block } from './Report';
import { addCriteria, addRoutes } from './results';
import { addWorking } from './working';

/** A report to hand in: only the student's own name, group and variant are left to write. */
export function reportOf(setup: Setup): readonly Block[] {
  const report = new Report();
  const relief = reliefOf(setup);
  const criteria = criteriaRows(graphOf(setup.network), setup.source);
  report.add('title', 'Побудова найкоротших радіальних маршрутів');
  for (const label of ['Прізвище та ім’я', 'Група', 'Варіант']) report.add('blank', label);
  addGiven(report, setup, relief);
  addWorking(report, relief);
  addRoutes(report, setup, relief);
  addCriteria(report, criteria);
  addConclusion(report, relief, criteria);
  return report.blocks;
}
