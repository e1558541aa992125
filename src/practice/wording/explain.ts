// A slip explained in full, with the right values: for the worked step and for the ending.
import { verticesOf, type Row } from '../../algorithm';
import { comparisonOf, sum } from '../../text/narration';
import { formatRoute, formatWeight, type NoWeight } from '../../text/notation';
import { listed } from '../../text/plural';
import { B, joinRich, P, rich, type Rich } from '../../text/rich';
import type { Finding } from '../grading/findings';
import { valueNudge } from './checks/slips';
import { legsOf } from './insightText';

export function explain(finding: Finding, noWeight: NoWeight = '999'): Rich {
  switch (finding.about) {
    case 'choice':
      return choiceFacts(finding, noWeight);
    case 'row':
      return rowFacts(finding, noWeight);
    case 'contradiction':
      return contradictionFacts(finding, noWeight);
    case 'route':
      return rich`Записано ${finding.given.join(' – ')}, а таблиця дає шлях ${formatRoute(finding.right, false)}.`;
    case 'length': {
      const { vertex, given, right } = finding;
      const distance = right.stops[verticesOf(right).indexOf(vertex)].distance;
      return rich`Протяжність шляху до вершини ${vertex} записано як ${given}, а в таблиці ${P(vertex)} = ${distance}.`;
    }
    case 'rival': {
      const { route, rival } = finding;
      const other = formatRoute(rival, false);
      return rival.length === route.length
        ? rich`З такою вагою заданий шлях і шлях ${other} мають однакову протяжність — ${route.length}.`
        : rich`З такою вагою заданий шлях має протяжність ${route.length}, а шлях ${other} коротший: ${rival.length}.`;
    }
    case 'boundary':
      return rich`Вага ${finding.given} годиться, але ${finding.side === 'below' ? 'найбільша' : 'найменша'} така ціла вага — ${finding.right}.`;
    case 'trip': {
      const { given, right } = finding;
      const written = given ? `Записано ${given.join(' – ')}` : 'Відповідь — «шляху немає»';
      return right
        ? rich`${written}, а потрібний шлях — ${formatRoute(right, false)} протяжністю ${right.length}.`
        : rich`${written}, але до вершини ${finding.trip.destination} тепер шляху немає.`;
    }
    case 'total': {
      const { given, route } = finding;
      return rich`Протяжність шляху ${formatRoute(route, false)} записано як ${given}, а вона дорівнює ${legsOf(route)} = ${route.length}.`;
    }
    case 'final': {
      const weights = joinRich(
        finding.rows.map((row) => weightOf(row, noWeight)),
        '; ',
      );
      return finding.causes.includes('provisional-as-final')
        ? rich`Хибно названо остаточними ваги: ${weights}.`
        : rich`Пропущено остаточні ваги: ${weights}.`;
    }
    case 'depot': {
      const { vertex, given, depots, distances } = finding;
      return rich`Вершину ${vertex} віддано центрові ${given}, але відстань до неї від центру ${depots[0]} — ${distances[0]}, а від центру ${depots[1]} — ${distances[1]}.`;
    }
    case 'value':
      return valueNudge(finding);
    case 'sound':
      return soundFacts(finding);
  }
}

const weightOf = (row: Row, noWeight: NoWeight): Rich =>
  rich`${P(row.vertex)} = ${formatWeight(row.weight, noWeight)}`;

function predecessorOf({ predecessor }: Row): Rich {
  return predecessor === null ? rich`${B('k')} не вказано` : rich`${B('k')} = ${predecessor}`;
}

export const entriesOf = (row: Row, noWeight: NoWeight = '999'): Rich =>
  rich`${weightOf(row, noWeight)}, ${predecessorOf(row)}`;

function choiceFacts({ chosen, lightest }: Finding<'choice'>, noWeight: NoWeight): Rich {
  if (chosen.checked) return rich`Вибрано вершину ${chosen.vertex}, а вона вже має позначку *.`;
  const names = listed(lightest.map(({ vertex }) => vertex));
  const who =
    lightest.length === 1
      ? `неперевірена вершина ${names} має`
      : `неперевірені вершини ${names} мають`;
  return rich`Вибрано вершину ${chosen.vertex} з вагою ${weightOf(chosen, noWeight)}, але ${who} меншу вагу — ${formatWeight(lightest[0].weight, noWeight)}.`;
}

function rowFacts({ step, comparison, given, right }: Finding<'row'>, noWeight: NoWeight): Rich {
  const cells = [
    ...(given.weight === right.weight ? [] : [weightOf(given, noWeight)]),
    ...(given.predecessor === right.predecessor ? [] : [predecessorOf(given)]),
  ];
  const wrong = rich`У рядку ${given.vertex} хибно: ${joinRich(cells, ', ')}.`;
  const entries = entriesOf(right, noWeight);
  if (!comparison) {
    const reason = right.checked
      ? `Вершина ${given.vertex} уже має остаточну вагу`
      : `Із вершини ${step.vertex} не веде ребро до вершини ${given.vertex}`;
    return rich`${wrong} ${reason}, тож її рядок не змінюється: ${entries}.`;
  }
  if (step.weight === Infinity) {
    return rich`${wrong} До вершини ${step.vertex} ще немає шляху, тож через неї нічого не знизиш.`;
  }
  const outcome = comparison.lowered ? 'має бути' : 'залишається';
  return rich`${wrong} Через вершину ${step.vertex} маємо ${comparisonOf(step, comparison, noWeight)}, тож ${outcome} ${entries}.`;
}

function contradictionFacts(
  { number, step, given, after }: Finding<'contradiction'>,
  noWeight: NoWeight,
): Rich {
  const checks = rich`На кроці ${number} перевіряють вершину ${step.vertex}`;
  const yours = rich`У вас ${entriesOf(given, noWeight)}.`;
  if (given.weight === null && given.predecessor !== null) {
    return rich`Вага ${noWeight} означає, що шляху немає, а тоді й клітинка ${B('k')} порожня. ${yours}`;
  }
  const comparison = step.comparisons.find(({ vertex }) => vertex === given.vertex);
  if (comparison) {
    return rich`${checks}: ${sum(step, comparison)}. Тоді ${entriesOf(after, noWeight)}, і змінити це може лише коротший шлях через іншу вершину. ${yours}`;
  }
  return given.predecessor === step.vertex && !after.checked
    ? rich`${checks}, але ребра від неї до вершини ${given.vertex} немає. ${yours}`
    : rich`${checks}, і після цього рядок ${given.vertex} остаточний: ${entriesOf(after, noWeight)}. ${yours}`;
}

function soundFacts({ step, number, row, flawed, causes }: Finding<'sound'>): Rich {
  const place = row ? `рядок ${row.vertex}` : `вибір вершини ${step.vertex}`;
  return causes.includes('consequence')
    ? rich`На кроці ${number} ${place} — лише наслідок помилки, зробленої ${number === flawed ? 'у виборі вершини' : `на кроці ${flawed}`}.`
    : rich`На кроці ${number} ${place} такий самий, як у правильному розв’язанні.`;
}
