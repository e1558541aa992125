import { tableAfter } from '../../algorithm';
import { rich, strong } from '../../text/rich';
import { ask } from '../asking/question';
import { inRow } from '../asking/replay';
import { depots, final, shortest } from '../questions';
import { insightOf } from '../variants/insight';
import { drawUntil } from '../variants/teaching';
import { version, type TaskKind } from './kind';

export const insight: TaskKind = {
  title: 'Поміркуйте над рельєфом',
  modes: ['training', 'test'],
  questions: [final, shortest, depots],
  versions: [
    version({
      draw(size, random) {
        // Only half of the dead ends are cut off, so the picture does not tell which.
        const deadEnd = random.below(3) > 0;
        const cutsOff = deadEnd && random.below(2) === 0;
        return drawUntil(size, random, (setup) => insightOf(setup, cutsOff, random), deadEnd);
      },
      turns: (task) =>
        inRow('Запитання', [
          ask(final, task, { step: task.step }),
          ...task.trips.map(({ destination, ...way }) =>
            ask(shortest, task, { to: destination, ...way }),
          ),
          ask(depots, task, { second: task.depot }),
        ]),
      sheet: ({ relief, step }, turns) => ({
        statement: rich`Початкова вершина — ${strong(relief.source)}. Дайте відповідь на перше запитання за лівою таблицею. Потім доведіть алгоритм до кінця, заповніть праву таблицю й відповідайте на решту.`,
        tables: [
          { caption: rich`Після кроку ${step}`, table: tableAfter(relief, step) },
          // Printed in full, it would answer the first question.
          { caption: rich`Готовий рельєф`, table: tableAfter(relief, 0), empty: true },
        ],
        questions: turns.map(({ prompt }) => prompt),
      }),
      keyNote: 'У дужках — протяжність шляху.',
    }),
  ],
};
