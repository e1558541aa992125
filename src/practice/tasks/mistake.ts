import { tableAfter, type Relief } from '../../algorithm';
import { reliefOf } from '../../networks/setup';
import { EXCESS_WEIGHT, stepHeading } from '../../text/notation';
import { rich, strong } from '../../text/rich';
import { ask } from '../asking/question';
import { inRow } from '../asking/replay';
import { spot } from '../questions';
import { flawedPair, flawedWork, type WorkedStep } from '../variants/flawed';
import { drawUntil } from '../variants/teaching';
import { version, type Sheet, type TaskKind } from './kind';

const FIND = 'а наступні кроки лише переносять її далі. Знайдіть крок і місце, де вона з’явилася.';

function tablesOf(relief: Relief, work: readonly WorkedStep[]): NonNullable<Sheet['tables']> {
  return [{ vertex: null, table: tableAfter(relief, 0) }, ...work].map(
    ({ vertex, table }, step) => {
      const row = table.find((each) => each.vertex === vertex);
      const checks = row ? { vertex: row.vertex, weight: row.weight ?? EXCESS_WEIGHT } : null;
      return { caption: stepHeading(step, checks), table, current: row?.vertex };
    },
  );
}

/** Its flaw is often in a row, so it can be won without checking the choice of vertex. */
const oneSolution = version({
  draw: (size, random) => drawUntil(size, random, (_, relief) => flawedWork(relief, random)),
  *turns(task) {
    yield ask(spot, task, task);
  },
  sheet: ({ relief, work }) => ({
    statement: rich`Початкова вершина — ${strong(relief.source)}. У цьому розв’язанні рівно одна помилка, ${FIND}`,
    tables: tablesOf(relief, work),
    blanks: ['Крок і місце помилки:', 'Як має бути:'],
  }),
});

const twoSolutions = version({
  draw: (size, random) => drawUntil(size, random, (setup) => flawedPair(setup, random)),
  turns: (task) =>
    inRow(
      'Розв’язання',
      task.solutions.map(({ setup, work }, at) => ({
        ...ask(spot, { ...task, setup, relief: reliefOf(setup) }, { work }),
        title: `Розв’язання від вершини ${setup.source}`,
        heading: `Розв’язання ${at + 1} із 2: від вершини ${setup.source}`,
      })),
    ),
  sheet: ({ solutions }) => ({
    statement: rich`Тут два розв’язання: від вершини ${strong(solutions[0].setup.source)} і від вершини ${strong(solutions[1].setup.source)}. У кожному рівно одна помилка, ${FIND}`,
    marks: { centres: [] },
    tables: solutions.flatMap(({ setup, work }) => tablesOf(reliefOf(setup), work)),
    blanks: solutions.map(({ setup }) => `Від вершини ${setup.source}: крок, місце і як має бути:`),
  }),
});

export const mistake: TaskKind = {
  title: 'Знайдіть помилку',
  modes: ['training', 'test'],
  questions: [spot],
  versions: [oneSolution, twoSolutions],
};
