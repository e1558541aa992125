import type { Comparison, Ending, Relief, Step, Table, Visit } from '../algorithm';
import { formatWeight, nameUnreachable, type NoWeight } from './notation';
import { listed } from './plural';
import { B, joinRich, letter, offeredP, P, rich, strong, type Rich } from './rich';

/** Says why a block of Fig. 2.5 does what it does, with this run's numbers. */
export function narrateBlock(relief: Relief, visit: Visit, noWeight: NoWeight): Rich {
  switch (visit.block) {
    case 1:
      return start(relief.source, noWeight);
    case 2:
      return choice(visit.current, visit.tied);
    case 3:
      return rich`Обчислюємо протяжність шляху до вершини ${visit.comparison.vertex} через вершину ${visit.current.vertex}: ${sum(visit.current, visit.comparison)}.`;
    case 4:
      return verdict(visit.comparison, noWeight);
    case 5: {
      const { vertex, offered } = visit.comparison;
      return rich`У рядок ${vertex} записуємо нову вагу ${P(vertex)} = ${strong(offered)} і вершину, від якої її одержано: ${B('k')} = ${strong(visit.current.vertex)}.`;
    }
    case 6:
      return neighboursLeft(visit.current, visit.remaining);
    case 7:
      return rich`Ставимо вершині ${visit.current.vertex} позначку *. Вага ${P(visit.current.vertex)} = ${visit.current.weight} остаточна, до цієї вершини більше не повертаємося.`;
    case 8:
      if (visit.ending) return narrateEnding(visit.ending, visit.table);
      if (relief.graph.unit) return stillUnreached(visit.table, noWeight);
      return rich`Перевірених вершин — ${visit.step}, а потрібно ${letter('n')} − 1 = ${visit.table.length - 1}. Повертаємося до блоку 2.`;
  }
}

/** A whole step, from the visits that `walkStep` gives for it. */
export function narrateStep(relief: Relief, visits: readonly Visit[], noWeight: NoWeight): Rich {
  const [first] = visits;
  const last = visits[visits.length - 1];
  if (first.block !== 2) return start(relief.source, noWeight);
  const sentences = [choice(first.current, first.tied), narrateComparisons(first.current)];
  if (last.block === 8 && last.ending) sentences.push(narrateEnding(last.ending, last.table));
  return joinRich(sentences, ' ');
}

/** What blocks 3–6 found in one step. */
function narrateComparisons(step: Step): Rich {
  if (step.comparisons.length === 0) {
    return rich`Неперевірених сусідів у неї немає, тож ваги не змінюються.`;
  }
  const fresh = step.comparisons
    .filter(({ previous }) => previous === null)
    .map(
      ({ vertex, edgeWeight, offered }) =>
        rich`${P(vertex)} = ${step.weight} + ${edgeWeight} = ${strong(offered)}`,
    );
  const sentences = step.comparisons.flatMap((comparison): Rich[] => {
    const { vertex, previous, lowered } = comparison;
    if (previous === null) return [];
    const outcome = lowered ? `вагу вершини ${vertex} знижуємо` : `рядок ${vertex} не змінюємо`;
    return [rich`${comparisonOf(step, comparison, '999')}, тож ${outcome}.`];
  });
  const lead = fresh.length === 1 ? 'Перший шлях до сусіда' : 'Перші шляхи до сусідів';
  if (fresh.length > 0) sentences.unshift(rich`${lead}: ${joinRich(fresh, '; ')}.`);
  return joinRich(sentences, ' ');
}

export function narrateEnding(ending: Ending, table: Table): Rich {
  switch (ending) {
    case 'all-but-one-checked':
      return rich`Перевірено всі вершини, крім однієї: рельєф готовий.`;
    case 'all-weighted':
      return rich`Шляхи до всіх вершин знайдено, коротших не буде: рельєф готовий.`;
    case 'rest-unreachable':
      return rich`Далі йти нікуди. ${nameUnreachable(table)}`;
  }
}

function stillUnreached(table: Table, noWeight: NoWeight): Rich {
  const left = table.filter(({ weight }) => weight === null).length;
  return rich`За одиничних ваг досить знайти шлях до кожної вершини. Вершин із вагою ${noWeight} поки що ${left}, тож повертаємося до блоку 2.`;
}

/** P′_j = P_k + P(k, j) with its numbers. */
export function sum(step: Step, { vertex, edgeWeight, offered }: Comparison): Rich {
  return rich`${offeredP(vertex)} = ${step.weight} + ${edgeWeight} = ${strong(offered)}`;
}

/** Block 4's verdict on a sum: «< 4» or «≥ 999». */
export function againstWeight({ lowered, previous }: Comparison, noWeight: NoWeight): string {
  return `${lowered ? '<' : '≥'}\u00a0${formatWeight(previous, noWeight)}`;
}

export function comparisonOf(step: Step, comparison: Comparison, noWeight: NoWeight): Rich {
  return rich`${sum(step, comparison)}\u00a0${againstWeight(comparison, noWeight)}`;
}

function start(source: string, noWeight: NoWeight): Rich {
  const rest =
    noWeight === '999'
      ? 'надмірну вагу 999: шляху до них ми ще не знаємо'
      : 'вагу ∞. Число 999 тут не годиться, бо одна із сум у блоці 3 буде не меншою за нього';
  return rich`Початкова вершина ${source} дістає вагу ${P(source)} = ${strong(0)}, а всі інші — ${rest}.`;
}

function choice({ vertex, weight }: Step, tied: readonly string[]): Rich {
  if (tied.length === 0) {
    return rich`Перевіряємо вершину ${strong(vertex)}: її вага ${P(vertex)} = ${weight} найменша серед неперевірених.`;
  }
  return rich`Серед неперевірених найменшу вагу (${weight}) мають вершини ${listed([vertex, ...tied])}; перевіряємо першу з них — ${strong(vertex)}.`;
}

function verdict({ vertex, offered, previous, lowered }: Comparison, noWeight: NoWeight): Rich {
  const ours = rich`${offeredP(vertex)} = ${offered}`;
  const theirs = rich`${P(vertex)} = ${formatWeight(previous, noWeight)}`;
  const question = rich`Чи ${ours} менше за ${theirs}?`;
  if (lowered) {
    const reason =
      previous === null
        ? 'це перший знайдений шлях до вершини'
        : 'знайшовся коротший шлях до вершини';
    return rich`${question} ${strong('Так')}: ${reason} ${vertex}, тож вагу буде знижено.`;
  }
  const reason = offered === previous ? 'ваги рівні, а нерівність строга' : 'відомий шлях коротший';
  return rich`${question} ${strong('Ні')}: ${reason}. Рядок ${vertex} не змінюємо.`;
}

function neighboursLeft({ vertex, comparisons }: Step, remaining: readonly string[]): Rich {
  if (comparisons.length === 0) {
    return rich`У вершини ${vertex} немає неперевірених сусідів. Обчислювати немає чого, тому блоки 3–5 оминаємо.`;
  }
  const question = rich`Чи всіх неперевірених сусідів вершини ${vertex} розглянуто?`;
  if (remaining.length === 0) return rich`${question} ${strong('Так')}, ідемо до блоку 7.`;
  return rich`${question} ${strong('Ні')}, на черзі вершина ${remaining[0]}. Повертаємося до блоку 3.`;
}
