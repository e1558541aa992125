import { tableAfter } from '../../algorithm';
import { EXCESS_WEIGHT, stepHeading } from '../../text/notation';
import { rich, strong } from '../../text/rich';
import { ask } from '../asking/question';
import { spot } from '../questions';
import { flawedWork } from '../variants/flawed';
import { drawUntil } from '../variants/teaching';
import { version, type TaskKind } from './kind';

export const mistake: TaskKind = {
  title: 'Знайдіть помилку',
  modes: ['training', 'test'],
  questions: [spot],
  versions: [
    version({
      draw: (size, random) => drawUntil(size, random, (_, relief) => flawedWork(relief, random)),
      *turns(task) {
        yield ask(spot, task, task);
      },
      sheet: ({ relief, work }) => ({
        statement: rich`Початкова вершина — ${strong(relief.source)}. У цьому розв’язанні рівно одна помилка, а наступні кроки лише переносять її далі. Знайдіть крок і місце, де вона з’явилася.`,
        tables: [{ vertex: null, table: tableAfter(relief, 0) }, ...work].map(
          ({ vertex, table }, step) => {
            const row = table.find((each) => each.vertex === vertex);
            const checks = row ? { vertex: row.vertex, weight: row.weight ?? EXCESS_WEIGHT } : null;
            return { caption: stepHeading(step, checks), table, current: row?.vertex };
          },
        ),
        blanks: ['Крок і місце помилки:', 'Як має бути:'],
      }),
    }),
  ],
};
