import { verticesOf, type Route, type Step, type Table } from '../../algorithm';
import type { Network } from '../../networks/network';
import { againstWeight } from '../../text/narration';
import { edgeName, formatRoute, formatWeight, type NoWeight } from '../../text/notation';
import { formatNumber } from '../../text/numbers';
import { listed } from '../../text/plural';
import { B, joinRich, P, rich, strong, type Rich } from '../../text/rich';
import type { Finding } from '../grading/findings';
import type { Repair } from '../grading/onlyShortest';
import type { PracticeMode } from '../taskId';
import type { Problems } from '../turns/turn';
import type { Task } from '../kinds';

/** Which numbers stand for the names of the reader's own network; empty if none do. */
export function legendOf({ fullNames = [] }: Task): string {
  return fullNames.map((name, at) => `${at + 1}\u00a0—\u00a0${name}`).join('; ');
}

/** The picture in words. */
export function edgesText({ setup: { network, unit } }: Task): string {
  return network.edges
    .map((edge) => `${edgeName(edge)}\u00a0(${formatNumber(unit ? 1 : edge.weight)})`)
    .join('; ');
}

export const PROMPTS = {
  choice: rich`Яку вершину перевіряємо? Виберіть її на рисунку або в таблиці й підтвердьте: другим натисканням або кнопкою внизу.`,
  table: (vertex: string): Rich =>
    rich`Перевірна вершина — ${strong(vertex)}. У рядках, що змінюються, запишіть нові ${P('i')} та ${B('k')}: виберіть клітинку й наберіть число. Решту залиште як є.`,
  paper: (source: string): Rich =>
    rich`Побудуйте на папері рельєф відносно вершини ${strong(source)}, а сюди перенесіть лише останню таблицю. Вершини рівної ваги беріть у будь-якому порядку.`,
  route: (source: string, destination: string): Rich =>
    rich`Прочитайте з таблиці шлях від вершини ${strong(source)} до вершини ${strong(destination)}. Виберіть його вершини по черзі й запишіть протяжність.`,
  spot: rich`У розв’язанні рівно одна помилка. Знайдіть крок, де вона з’явилася, і вкажіть рядок або вибір вершини. Закреслено те, що було до кроку.`,
  weight: (route: readonly string[]): Rich =>
    rich`Змініть вагу одного ребра так, щоб шлях ${strong(route.join('\u00a0–\u00a0'))} став єдиним найкоротшим між його кінцями.`,
};

export const COLUMNS_NOTE = rich`У таблиці ${B('i')} — вершина, * — позначка перевіреної, ${P('i')} — вага, ${B('k')} — вершина, від якої цю вагу одержано.`;

export const NO_PREDECESSOR = 'Клітинка порожня: укажіть вершину, від якої одержано вагу.';

export const EQUAL_ROUTE =
  'Цей шлях теж найкоротший, тож це не помилка. Але таблиця зберігає інший: прочитайте його з її останнього стовпця.';

const LABELS: Partial<Record<string, string>> = {
  route: 'Шлях',
  length: 'Протяжність',
  number: 'Відповідь',
  weight: 'Нова вага',
};

/** The name of a field that is typed in. */
export function labelOf(field: string): string | undefined {
  const [, column, vertex] = /^([pb])([\p{L}\d]{1,3})$/u.exec(field) ?? [];
  if (!column) return LABELS[field];
  return column === 'p' ? `Вага вершини ${vertex}` : `Попередня для вершини ${vertex}`;
}

/** The first field that cannot be taken, and why. */
export function problemText(problems: Problems): Rich | null {
  const [field, problem] = Object.entries(problems).at(0) ?? [];
  if (!field || !problem) return null;
  const label = labelOf(field);
  return label ? rich`${strong(`${label}.`)} ${problem}` : [problem];
}

export const WORKED = {
  recovery: rich`Із вашої попередньої таблиці ця відповідь не випливає, але без давнішої помилки вона була б саме такою. Тож нової помилки тут немає.`,

  choice(table: Table, right: readonly string[], noWeight: NoWeight): Rich {
    const open = table.filter((row) => !row.checked && row.weight !== null);
    const weights = open.map(
      ({ vertex, weight }) => rich`${P(vertex)} = ${formatWeight(weight, noWeight)}`,
    );
    const known =
      open.length > 0
        ? rich`Ваги неперевірених вершин, менші за ${noWeight}: ${joinRich(weights, '; ')}. `
        : [];
    return right.length === 1
      ? rich`${known}Найменшу вагу має вершина ${strong(right[0])}.`
      : rich`${known}Найменшу вагу мають вершини ${strong(listed(right))}: підходить будь-яка з них.`;
  },

  table(step: Step, noWeight: NoWeight): Rich {
    if (step.weight === Infinity) {
      return rich`До вершини ${step.vertex} ще немає шляху, тож таблиця не змінюється.`;
    }
    if (step.comparisons.length === 0) {
      return rich`Вершина ${step.vertex} не має неперевірених сусідів, тож таблиця не змінюється.`;
    }
    const lines = step.comparisons.map((comparison) => {
      const { vertex, edgeWeight, offered, lowered } = comparison;
      const outcome = lowered ? rich`пишемо ${strong(offered)}` : 'без змін';
      return rich`Рядок ${vertex}: ${step.weight} + ${edgeWeight} = ${offered}\u00a0${againstWeight(comparison, noWeight)}, ${outcome}.`;
    });
    if (step.comparisons.some(({ lowered }) => lowered)) {
      lines.push(rich`У змінених рядках ${B('k')} = ${strong(step.vertex)}.`);
    }
    return joinRich(lines, '\n');
  },

  paper(table: Table, noWeight: NoWeight): Rich {
    const rows = table.flatMap(({ vertex, weight, predecessor }) =>
      predecessor === null
        ? []
        : [rich`${P(vertex)} = ${strong(formatWeight(weight, noWeight))}\u00a0(${predecessor})`],
    );
    return rich`${joinRich(rows, '; ')}. У дужках — ${B('k')}.`;
  },

  route(route: Route): Rich {
    const back = verticesOf(route).reverse();
    return rich`За стовпцем ${B('k')} ідемо з кінця: ${back.join(', ')}. Отже, шлях — ${strong(formatRoute(route, false))}, а його протяжність — ${P(back[0])} = ${strong(route.length)}.`;
  },

  weight(network: Network, { route, rival }: Finding<'rival'>, repairs: readonly Repair[]): Rich {
    const ways = repairs.map(
      ({ index, side, bound }) =>
        rich`${edgeName(network.edges[index])} ${side === 'below' ? 'менша' : 'більша'} за ${strong(bound)}`,
    );
    return rich`Заданий шлях має протяжність ${route.length}, а найкоротший (${formatRoute(rival, false)}) — ${rival.length}. Заданий стане єдиним найкоротшим, коли вага ребра ${joinRich(ways, ' або ')}.`;
  },
};

export const MODE_TITLES: Record<PracticeMode, string> = {
  training: 'Тренування',
  test: 'Самоперевірка',
  paper: 'На папері',
};
