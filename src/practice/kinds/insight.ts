import { tableAfter } from '../../algorithm';
import { rich, strong } from '../../text/rich';
import { insightTurns } from '../turns/insightTurns';
import { insightOf } from '../variants/insight';
import { drawUntil } from '../variants/teaching';
import { MISTAKES_IN } from '../grading/findings';
import { version, type TaskKind } from './kind';
import { turnsKey } from './turnsKey';

export const insight = {
  name: 'insight',
  title: 'Поміркуйте над рельєфом',
  modes: ['training', 'test'],
  mistakes: MISTAKES_IN.reasoning,
  versions: [
    version({
      draw(size, random) {
        // Only half of the dead ends are cut off, so the picture does not tell which.
        const deadEnd = random.below(3) > 0;
        const cutsOff = deadEnd && random.below(2) === 0;
        return drawUntil(size, random, (setup) => insightOf(setup, cutsOff, random), deadEnd);
      },
      turns: insightTurns,
      sheet: ({ relief, step }, turns) => ({
        statement: rich`Початкова вершина — ${strong(relief.source)}. Дайте відповідь на перше запитання за лівою таблицею. Потім доведіть алгоритм до кінця, заповніть праву таблицю й відповідайте на решту.`,
        tables: [
          { caption: rich`Після кроку ${step}`, table: tableAfter(relief, step) },
          // Printed in full, it would answer the first question.
          { caption: rich`Готовий рельєф`, table: tableAfter(relief, 0), empty: true },
        ],
        questions: turns().map(({ prompt }) => prompt),
      }),
      key: turnsKey,
    }),
  ],
} as const satisfies TaskKind;
