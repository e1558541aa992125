import { roundWeight, type Edge } from '../../algorithm';
import { edgeName } from '../../text/notation';
import { rich, strong } from '../../text/rich';
import type { Repair } from '../grading/onlyShortest';
import type { Turn } from '../turns/turn';
import { unbroken } from './checks/texts';
import { reliefBlock } from './lessonLinks';

type Texts = Pick<Turn, 'title' | 'prompt' | 'label' | 'hints' | 'worked'>;

/** `length` is the route's own before any change. */
export function boundaryText(
  route: readonly string[],
  length: number,
  edge: Edge,
  repair: Repair,
): Texts {
  const { side, bound, example } = repair;
  const name = edgeName(edge).replace('–', '\u2060–\u2060');
  const extreme = side === 'below' ? 'найбільшої' : 'найменшої';
  const tie =
    side === 'below'
      ? rich`Заданий шлях має протяжність ${length}, а найкоротший без ребра ${name} — ${roundWeight(length - edge.weight + bound)}.`
      : rich`Заданий шлях має протяжність ${length}, а найкоротший через ребро ${name} — ${roundWeight(length - bound + edge.weight)}.`;
  return {
    title: `${side === 'below' ? 'Найбільша' : 'Найменша'} вага ребра ${edgeName(edge)}`,
    prompt: rich`Змінюємо лише ребро ${strong(name)}. За якої ${strong(extreme)} цілої ваги цього ребра шлях ${strong(unbroken(route))} буде єдиним найкоротшим між своїми кінцями?`,
    label: rich`Вага ребра ${name}`,
    hints: [
      {
        text: rich`Порахуйте протяжність заданого шляху й знайдіть найкоротший. На скільки вони різняться?`,
      },
      {
        text: rich`Якщо змінити вагу ребра на цю різницю, шляхи зрівняються. А заданий має стати строго коротшим.`,
        link: reliefBlock(4),
      },
    ],
    worked: rich`${tie} Вони зрівняються за ваги ${bound}, тож вага має бути ${side === 'below' ? 'меншою' : 'більшою'}: ${strong(example)}.`,
  };
}
