// Fig. 2.5 as a lesson tells it: at more length than the player, and in the picture's own signs.
import type { Comparison, Relief, Step, Visit } from '../../algorithm';
import { narrateBlock, narrateEnding } from '../narration';
import { noWeightSign, type NoWeight } from '../notation';
import { asEdge, asHeight, asVertex, B, joinRich, letter, rich, strong, type Rich } from '../rich';

/** «1, 3 та 7», each as a vertex. */
export function listedVertices(names: readonly string[]): Rich {
  const all = names.map((name) => [asVertex(name)]);
  return all.length < 2
    ? all.flat()
    : rich`${joinRich(all.slice(0, -1), ', ')} та ${all[all.length - 1]}`;
}

function sum({ vertex: from, weight }: Step, { vertex, edgeWeight, offered }: Comparison): Rich {
  return rich`${asHeight(weight, from)} + ${asEdge(edgeWeight, from, vertex)} = ${strong(offered)}`;
}

function choice({ vertex, weight }: Step, tied: readonly string[]): Rich {
  const least = rich`Серед вершин без позначки найменшу вагу, ${asHeight(weight, vertex)},`;
  return tied.length === 0
    ? rich`${least} має вершина ${asVertex(vertex)}. Перевіряємо її.`
    : rich`${least} мають вершини ${listedVertices([vertex, ...tied])}. Перевіряємо першу за номером: ${asVertex(vertex)}.`;
}

function against({ vertex, offered, previous, lowered }: Comparison, noWeight: NoWeight): Rich {
  const old = asHeight(previous ?? noWeight, vertex);
  if (lowered) return rich`менше за ${old}`;
  return offered === previous ? rich`стільки ж, скільки було` : rich`більше за ${old}`;
}

/** What one block does with this run's numbers. */
export function tellBlock(relief: Relief, visit: Visit): Rich {
  const noWeight = noWeightSign(relief);
  if (visit.block === 1) {
    const reason = noWeight === '∞' ? ' Число 999 тут замале: суми його сягають.' : '';
    return rich`Вершина ${asVertex(relief.source)} дістає вагу ${asHeight(0, relief.source)}, а всі інші — ${asHeight(noWeight, '')}.${reason}`;
  }
  const { current } = visit;
  const k = asVertex(current.vertex);
  switch (visit.block) {
    case 2:
      return choice(current, visit.tied);
    case 3: {
      const { vertex, edgeWeight } = visit.comparison;
      return rich`Вершина ${k} має вагу ${asHeight(current.weight, current.vertex)}. До її сусіда ${asVertex(vertex)} веде ребро з вагою ${asEdge(edgeWeight, current.vertex, vertex)}. Разом: ${sum(current, visit.comparison)}.`;
    }
    case 4: {
      const { vertex, offered, lowered } = visit.comparison;
      const outcome = lowered ? 'ідемо до блоку 5' : 'рядок не змінюємо, а блок 5 оминаємо';
      return rich`Новий шлях до вершини ${asVertex(vertex)} дає ${strong(offered)}. Це ${against(visit.comparison, noWeight)}, тож ${outcome}.`;
    }
    case 5: {
      const { vertex, offered, previous } = visit.comparison;
      return rich`У рядку ${asVertex(vertex)} замість ${asHeight(previous ?? noWeight, vertex)} пишемо ${asHeight(offered, vertex)}, а у стовпці ${B('k')} — вершину ${k}.`;
    }
    case 6:
      return visit.remaining.length === 0
        ? rich`Усіх сусідів вершини ${k} розглянуто.`
        : rich`Ми ще не розглянули ${visit.remaining.length === 1 ? 'сусіда' : 'сусідів'} ${listedVertices(visit.remaining)}, тож повертаємося до блоку 3.`;
    case 7:
      return rich`Ставимо позначку вершині ${k}. Її вага ${asHeight(current.weight, current.vertex)} уже не зміниться.`;
    case 8:
      return visit.ending || relief.graph.unit
        ? narrateBlock(relief, visit, noWeight)
        : rich`У нас ${letter('n')} = ${visit.table.length}, тож позначок потрібно ${visit.table.length - 1}. Поки що їх лише ${visit.step}, тому працюємо далі.`;
  }
}

/** Blocks 3–5 for every neighbour: the first routes together, then each contest apart. */
export function tellSums(step: Step): Rich[] {
  if (step.comparisons.length === 0) {
    return [rich`Сусідів без позначки в неї немає, тож ваги не змінюються.`];
  }
  const lineOf = (each: Comparison): Rich =>
    rich`до\u00a0${asVertex(each.vertex)}:\u00a0${sum(step, each)}`;
  const firsts = step.comparisons.filter(({ previous }) => previous === null).map(lineOf);
  const contests = step.comparisons
    .filter(({ previous }) => previous !== null)
    .map((each) => {
      const outcome = each.lowered ? 'вагу знижуємо' : 'рядок не змінюємо';
      return rich`Новий шлях ${lineOf(each)}. Це ${against(each, '999')}, тож ${outcome}.`;
    });
  const lead = firsts.length === 1 ? 'перший шлях' : 'перші шляхи';
  return [
    ...(firsts.length > 0 ? [rich`Записуємо ${lead} ${joinRich(firsts, '; ')}.`] : []),
    ...contests,
  ];
}

/** A whole step, from the visits that `walkStep` gives for it. */
export function tellStep(relief: Relief, visits: readonly Visit[]): Rich[] {
  const [first, last] = [visits[0], visits[visits.length - 1]];
  if (first.block !== 2 || last.block !== 8) return [tellBlock(relief, first)];
  const ending = last.ending ? narrateEnding(last.ending, last.table) : [];
  return [
    choice(first.current, first.tied),
    ...tellSums(first.current),
    rich`Ставимо позначку * вершині ${asVertex(first.current.vertex)}. ${ending}`,
  ];
}
