import { B, letter, offeredP, P, rich, type Rich } from '../../text/rich';

export interface Hint {
  readonly text: Rich;
  readonly link?: { readonly to: string; readonly text: string };
}

const reliefBlock = (block: number): Hint['link'] => ({
  to: `/lessons/relief#block-${block}`,
  text: `Блок ${block} в уроці про рельєф`,
});

const CHOICE_BLOCK: Hint = {
  text: rich`Це блок 2: серед рядків без позначки * беруть той, де вага ${P('i')} найменша. Ні номер вершини, ні ваги ребер тут не мають значення.`,
  link: reliefBlock(2),
};

const TABLE_BLOCKS: Hint = {
  text: rich`Це блоки 3–5: для кожного неперевіреного сусіда обчислюють ${offeredP('j')} = ${P('k')} + ${letter('P')}(${letter('k')}, ${letter('j')}). Лише коли ${offeredP('j')} < ${P('j')}, у його рядок записують нову вагу й нову ${B('k')}.`,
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
  route: [
    { text: rich`Почніть із рядка кінцевої вершини. Звідки до неї прибуває пошта?` },
    {
      text: rich`Це блоки 2–5 на рис. 2.6: переходьте за стовпцем ${B('k')} з рядка в рядок, доки не дійдете до початкової вершини. Потім запишіть вершини у зворотному порядку.`,
      link: { to: '/lessons/routes#block-2', text: 'Блок 2 в уроці про шляхи' },
    },
  ],
  spot: (about: 'choice' | 'row'): Hint[] => [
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
      text: rich`Блок 4 віддає перевагу лише строго коротшому шляху. Зменште вагу ребра, яке є тільки на заданому шляху, більше ніж на цю різницю. Або збільште вагу ребра, якого немає на заданому шляху, але яке є на всіх інших шляхах, не довших за нього.`,
      link: reliefBlock(4),
    },
  ],
} satisfies Record<string, readonly Hint[] | ((about: 'choice' | 'row') => Hint[])>;
