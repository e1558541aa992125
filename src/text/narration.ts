// Fig. 2.5 in words, with a run's own numbers: for lessons, the player, hints and the report.
import {
  lightestUnchecked,
  routeIn,
  type Comparison,
  type Ending,
  type Relief,
  type Step,
  type Table,
  type Visit,
} from '../algorithm';
import { tellLength, tellStops } from './lessons/routes';
import { formatWeight, nameUnreachable, noWeightSign, type NoWeight } from './notation';
import {
  asEdge,
  asHeight,
  asVertex,
  B,
  letter,
  listedVertices,
  offeredP,
  P,
  rich,
  strong,
  withoutLooks,
  type Rich,
} from './rich';

const NO_NEIGHBOURS = rich`Неперевірених сусідів у неї немає, тож ваги не змінюються.`;

/** Block 3 in the picture's own signs. */
function addition(step: Step, { vertex, edgeWeight, offered }: Comparison): Rich {
  return rich`${asHeight(step.weight, step.vertex)} + ${asEdge(edgeWeight, step.vertex, vertex)} = ${strong(offered)}`;
}

/** Block 3 in the book's symbols: «P′₁ = 2 + 1 = 3». */
export function sum(step: Step, comparison: Comparison): Rich {
  return rich`${offeredP(comparison.vertex)} = ${withoutLooks(addition(step, comparison))}`;
}

/** Block 4's verdict on a sum: «< 4» or «≥ 999». */
export function againstWeight({ lowered, previous }: Comparison, noWeight: NoWeight): string {
  return `${lowered ? '<' : '≥'}\u00a0${formatWeight(previous, noWeight)}`;
}

export function comparisonOf(step: Step, comparison: Comparison, noWeight: NoWeight): Rich {
  return rich`${sum(step, comparison)}\u00a0${againstWeight(comparison, noWeight)}`;
}

function against({ offered, previous, lowered }: Comparison): string {
  if (lowered) return 'менша за його вагу';
  return offered === previous ? 'дорівнює його вазі' : 'більша за його вагу';
}

/** A sum and the weight that it must beat. */
export function tellContest(step: Step, comparison: Comparison): Rich {
  const { vertex, previous } = comparison;
  return rich`Сума — ${addition(step, comparison)}, а вага сусіда ${asVertex(vertex)} — ${asHeight(previous ?? '999', vertex)}.`;
}

function choice({ vertex, weight }: Step, before: Table): Rich {
  const lightest = lightestUnchecked(before);
  return lightest.length === 1
    ? rich`Перевіряємо вершину ${asVertex(vertex)}: серед неперевірених вона має найменшу вагу ${asHeight(weight, vertex)}.`
    : rich`Серед неперевірених найменшу вагу ${asHeight(weight, vertex)} мають вершини ${listedVertices(lightest)}. Перевіряємо першу з них: ${asVertex(vertex)}.`;
}

/** What one block does, and why. */
export function tellBlock(relief: Relief, visit: Visit): Rich {
  const noWeight = noWeightSign(relief);
  if (visit.block === 1) {
    const reason =
      noWeight === '∞' ? ' Число 999 тут не годиться: одна із сум не менша за нього.' : '';
    return rich`Початкова вершина ${asVertex(relief.source)} дістає вагу ${asHeight(0, relief.source)}, а всі інші — ${asHeight(noWeight, '')}: шляхів до них ми ще не знаємо.${reason}`;
  }
  const { current } = visit;
  const k = asVertex(current.vertex);
  switch (visit.block) {
    case 2:
      return choice(current, visit.table);
    case 3: {
      const { vertex, edgeWeight } = visit.comparison;
      return rich`Вершина ${k} має вагу ${asHeight(current.weight, current.vertex)}. До її сусіда ${asVertex(vertex)} веде ребро вагою ${asEdge(edgeWeight, current.vertex, vertex)}. Разом: ${addition(current, visit.comparison)}.`;
    }
    case 4: {
      const { vertex, offered, previous, lowered } = visit.comparison;
      const outcome = lowered ? 'ідемо до блоку 5' : 'рядок не змінюємо, а блок 5 оминаємо';
      return rich`Для сусіда ${asVertex(vertex)} сума ${strong(offered)} ${against(visit.comparison)} ${asHeight(previous ?? noWeight, vertex)}, тож ${outcome}.`;
    }
    case 5: {
      const { vertex, offered, previous } = visit.comparison;
      return rich`У рядку ${asVertex(vertex)} замість ваги ${asHeight(previous ?? noWeight, vertex)} пишемо ${asHeight(offered, vertex)}, а у стовпці ${B('k')} — вершину ${k}.`;
    }
    case 6:
      if (current.comparisons.length === 0) {
        return rich`Вершина ${k} не має неперевірених сусідів, тому блоки 3–5 оминаємо.`;
      }
      return visit.remaining.length === 0
        ? rich`Усіх неперевірених сусідів вершини ${k} розглянуто.`
        : rich`Ми ще не розглянули ${visit.remaining.length === 1 ? 'сусіда' : 'сусідів'} ${listedVertices(visit.remaining)}, тож повертаємося до блоку 3.`;
    case 7:
      return rich`Вершина ${k} дістає позначку\u00a0*. Її вага ${asHeight(current.weight, current.vertex)} уже не зміниться.`;
    case 8: {
      const { ending, table, step } = visit;
      if (ending) return tellEnding(ending, table);
      const left = table.filter(({ weight }) => weight === null).length;
      return relief.graph.unit
        ? rich`За одиничних ваг досить знайти шлях до кожної вершини. Вагу ${asHeight(noWeight, '')} ще ${left === 1 ? 'має одна вершина' : 'мають кілька вершин'}, тому працюємо далі.`
        : rich`У нас ${letter('n')} = ${table.length}, тож позначок потрібно ${table.length - 1}. Поки що їх лише ${step}, тому працюємо далі.`;
    }
  }
}

/** Blocks 3–5, a line for each neighbour. */
export function tellSums(step: Step): Rich[] {
  if (step.comparisons.length === 0) return [NO_NEIGHBOURS];
  return step.comparisons.map((each) => {
    const { vertex, previous, lowered } = each;
    if (previous === null) {
      return rich`Сусід ${asVertex(vertex)} дістає вагу ${addition(step, each)}.`;
    }
    const outcome = lowered ? 'вагу знижуємо' : 'рядок не змінюємо';
    return rich`Для сусіда ${asVertex(vertex)} сума ${addition(step, each)} ${against(each)} ${asHeight(previous, vertex)}, тож ${outcome}.`;
  });
}

/**
 * A whole step, from the visits that `walkStep` gives for it. Under a heading that names its vertex
 * it is `brief`, and tells the choice only where there is a tie.
 */
export function tellStep(relief: Relief, visits: readonly Visit[], brief = false): Rich[] {
  const [first, last] = [visits[0], visits[visits.length - 1]];
  if (first.block !== 2 || last.block !== 8) return [tellBlock(relief, first)];
  const { current, table, tied } = first;
  const star = rich`Вершина ${asVertex(current.vertex)} дістає позначку\u00a0*.`;
  const ending = last.ending && tellEnding(last.ending, last.table);
  const isPlain = brief && tied.length === 0 && current.comparisons.length > 0;
  return [
    ...(isPlain ? [] : [choice(current, table)]),
    ...tellSums(current),
    ending ? rich`${star} ${ending}` : star,
  ];
}

/** A step as a student writes it out: the choice, then a line in symbols for each neighbour. */
export function tellWorking(step: Step, before: Table, noWeight: NoWeight): Rich[] {
  const lines = step.comparisons.map((comparison) => {
    const { vertex, offered, lowered } = comparison;
    const outcome = lowered
      ? rich`записуємо ${P(vertex)} = ${offered} та ${B('k')} = ${step.vertex}`
      : rich`рядок ${vertex} не змінюємо`;
    return rich`${comparisonOf(step, comparison, noWeight)}, тож ${outcome}.`;
  });
  return [withoutLooks(choice(step, before)), ...(lines.length > 0 ? lines : [NO_NEIGHBOURS])];
}

export function tellEnding(ending: Ending, table: Table): Rich {
  switch (ending) {
    case 'all-but-one-checked':
      return rich`Перевірено всі вершини, крім однієї: рельєф готовий.`;
    case 'all-weighted':
      return rich`Шляхи до всіх вершин знайдено, коротших не буде: рельєф готовий.`;
    case 'rest-unreachable':
      return rich`Далі йти нікуди. ${nameUnreachable(table)}`;
  }
}

/** The route that the table gives to a vertex. In a `finished` table every route is final. */
export function tellRoute(table: Table, vertex: string, finished: boolean): Rich {
  const route = routeIn(table, vertex);
  const goal = asVertex(vertex);
  if (!route) return rich`До вершини ${goal} шляху ${finished ? 'немає' : 'ще не знайдено'}.`;
  if (route.stops.length === 1) return rich`Вершина ${goal} початкова: з неї виходять усі шляхи.`;
  const isFinal = finished || table.some((row) => row.vertex === vertex && row.checked);
  return rich`Найкоротший ${isFinal ? 'шлях' : 'із відомих шляхів'} до вершини ${goal}: ${tellStops(route)}. Протяжність: ${tellLength(route)}.`;
}
