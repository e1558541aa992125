import { B, letter, offeredP, P, rich, type Rich } from '../../text/rich';
import { reliefBlock, routeBlock, WORKED_EXAMPLE, type LessonLink } from './lessonLinks';

export interface Hint {
  readonly text: Rich;
  readonly link?: LessonLink;
}

/** A question, then the rule. */
type Hints = readonly [Hint, Hint];

const CHOICE_BLOCK: Hint = {
  text: rich`Серед рядків без позначки * беруть той, де вага ${P('i')} найменша. Ні номер вершини, ні ваги ребер тут не мають значення.`,
  link: reliefBlock(2),
};

const TABLE_BLOCKS: Hint = {
  text: rich`Для кожного неперевіреного сусіда обчислюють ${offeredP('j')} = ${P('k')} + ${letter('P')}(${letter('k')}, ${letter('j')}). Лише коли ${offeredP('j')} < ${P('j')}, у його рядок записують нову вагу й нову ${B('k')}.`,
  link: reliefBlock(3),
};

export const HINTS = {
  choice: [
    { text: rich`Дивіться в таблицю, а не на ребра. Які рядки ще не мають позначки *?` },
    CHOICE_BLOCK,
  ],
  table: [
    { text: rich`Знайдіть на рисунку сусідів перевірної вершини. Котрі з них іще без позначки *?` },
    TABLE_BLOCKS,
  ],
  paper: [
    {
      text: rich`Накресліть таблицю кроку 0 і на кожному кроці пишіть нову. З якої вершини треба почати?`,
    },
    {
      text: rich`На кожному кроці беруть неперевірену вершину з найменшою вагою, знижують через неї ваги сусідів і ставлять їй позначку *.`,
      link: WORKED_EXAMPLE,
    },
  ],
  route: [
    { text: rich`Почніть із рядка кінцевої вершини. Звідки до неї прибуває пошта?` },
    {
      text: rich`Переходьте за стовпцем ${B('k')} з рядка в рядок, доки не дійдете до початкової вершини. Потім запишіть вершини у зворотному порядку.`,
      link: routeBlock(2),
    },
  ],
  spot: (about: 'choice' | 'row'): Hints => [
    {
      text: rich`Ідіть від першого кроку. Щоразу питайте: чи ту вершину вибрано й чи правильно оновлено кожного її сусіда?`,
    },
    about === 'choice' ? CHOICE_BLOCK : TABLE_BLOCKS,
  ],
  weight: [
    {
      text: rich`Порахуйте протяжність заданого шляху й знайдіть найкоротший. На скільки вони різняться?`,
    },
    {
      text: rich`Заданий шлях має стати строго коротшим за кожен інший. Зменште вагу його ребра, якого немає в суперників, або збільште вагу їхнього спільного ребра поза ним — більше ніж на різницю протяжностей.`,
      link: reliefBlock(4),
    },
  ],
} satisfies Record<string, Hints | ((about: 'choice' | 'row') => Hints)>;
