import { EXCESS_WEIGHT, stepHeading } from '../../text/notation';
import { plainText, rich, strong } from '../../text/rich';
import { CHOICE_PLACE, flawsOf, shownSteps, spotTurns } from '../turns/spotTurns';
import { flawedWork } from '../variants/slips';
import { drawUntil } from '../variants/teaching';
import { MISTAKES } from '../wording/mistakes';
import { MISTAKES_IN } from '../grading/findings';
import { version, type TaskKind } from './kind';

export const mistake = {
  name: 'mistake',
  title: 'Знайдіть помилку',
  modes: ['training', 'test'],
  mistakes: MISTAKES_IN.search,
  versions: [
    version({
      draw: (size, random) => drawUntil(size, random, (_, relief) => flawedWork(relief, random)),
      turns: spotTurns,
      sheet: (task) => ({
        statement: rich`Початкова вершина — ${strong(task.setup.source)}. У цьому розв’язанні рівно одна помилка, а наступні кроки лише переносять її далі. Знайдіть крок і місце, де вона з’явилася.`,
        tables: shownSteps(task).map(({ step, vertex, table }) => {
          const row = table.find((each) => each.vertex === vertex);
          const checks = row ? { vertex: row.vertex, weight: row.weight ?? EXCESS_WEIGHT } : null;
          return { caption: stepHeading(step, checks), table, current: row?.vertex };
        }),
        blanks: ['Крок і місце помилки:', 'Як має бути:'],
      }),
      key(task) {
        const [{ step, place, finding }] = flawsOf(task);
        return {
          cells: [
            ['Крок', String(step)],
            ['Місце', place === CHOICE_PLACE ? 'вибір вершини' : `рядок ${place}`],
            ['Помилка', plainText(MISTAKES[finding.causes[0]].name)],
          ],
        };
      },
    }),
  ],
} as const satisfies TaskKind;
