import { verticesOf, type Row } from '../../algorithm';
import type { Marks } from '../../networks/marks';
import { sum } from '../../text/narration';
import { formatRoute, formatWeight, type NoWeight } from '../../text/notation';
import { listed } from '../../text/plural';
import { B, joinRich, P, rich, type Rich } from '../../text/rich';
import type {
  ChoiceFinding,
  Finding,
  RouteFinding,
  RowFinding,
  SoundFinding,
} from '../grading/findings';
import { MISTAKES } from './mistakes';

/** What is wrong, with the student's own numbers; then why, but only where a named mistake fits. */
export function explain(finding: Finding, noWeight: NoWeight = '999'): Rich {
  const wordings = finding.causes.map((kind) => MISTAKES[kind]);
  const facts = factsOf(finding, noWeight);
  if (wordings.length === 0) return facts;
  const names = joinRich(
    wordings.map(({ name }) => name),
    ' або ',
  );
  const rules = joinRich(
    wordings.map(({ rule }) => rule),
    ' ',
  );
  return rich`${facts} ${wordings.length === 1 ? 'Помилка' : 'Можливі причини'}: ${names}. ${rules}`;
}

/** Where to point on the graph. */
export function marksOfFinding(finding: Finding): Marks {
  switch (finding.about) {
    case 'choice':
      return {
        faulty: [finding.chosen.vertex],
        targets: finding.lightest.map(({ vertex }) => vertex),
      };
    case 'row': {
      const { vertex } = finding.given;
      return {
        current: finding.step.vertex,
        targets: finding.comparison ? [vertex] : [],
        faulty: [vertex],
      };
    }
    case 'route':
      return { route: verticesOf(finding.right), wrong: finding.given };
    case 'length':
      return { route: verticesOf(finding.right), faulty: [finding.vertex] };
    case 'rival':
      return { route: verticesOf(finding.route), wrong: verticesOf(finding.rival) };
    case 'sound':
      return { current: finding.step.vertex, targets: finding.row ? [finding.row.vertex] : [] };
  }
}

const weightOf = (row: Row, noWeight: NoWeight): Rich =>
  rich`${P(row.vertex)} = ${formatWeight(row.weight, noWeight)}`;

function predecessorOf({ predecessor }: Row): Rich {
  return predecessor === null ? rich`${B('k')} не вказано` : rich`${B('k')} = ${predecessor}`;
}

function factsOf(finding: Finding, noWeight: NoWeight): Rich {
  switch (finding.about) {
    case 'choice':
      return choiceFacts(finding, noWeight);
    case 'row':
      return rowFacts(finding, noWeight);
    case 'route':
      return routeFacts(finding);
    case 'length': {
      const { vertex, given, right } = finding;
      const distance = right.stops[verticesOf(right).indexOf(vertex)].distance;
      return rich`Протяжність шляху до вершини ${vertex} записано як ${given}, а в таблиці ${P(vertex)} = ${distance}.`;
    }
    case 'rival': {
      const { route, rival } = finding;
      const other = formatRoute(rival, false);
      return rival.length === route.length
        ? rich`З такою вагою заданий шлях і шлях ${other} мають однакову протяжність — ${route.length}. Отже, заданий шлях найкоротший, але не єдиний.`
        : rich`З такою вагою заданий шлях має протяжність ${route.length}, а шлях ${other} коротший: ${rival.length}.`;
    }
    case 'sound':
      return soundFacts(finding);
  }
}

function choiceFacts({ chosen, lightest }: ChoiceFinding, noWeight: NoWeight): Rich {
  if (chosen.checked) return rich`Вибрано вершину ${chosen.vertex}, а вона вже має позначку *.`;
  const names = listed(lightest.map(({ vertex }) => vertex));
  const who =
    lightest.length === 1
      ? `неперевірена вершина ${names} має`
      : `неперевірені вершини ${names} мають`;
  return rich`Вибрано вершину ${chosen.vertex} з вагою ${weightOf(chosen, noWeight)}, але ${who} меншу вагу — ${formatWeight(lightest[0].weight, noWeight)}.`;
}

function rowFacts(
  { step, comparison, before, given, right }: RowFinding,
  noWeight: NoWeight,
): Rich {
  const cells = [
    ...(given.weight === right.weight ? [] : [weightOf(given, noWeight)]),
    ...(given.predecessor === right.predecessor ? [] : [predecessorOf(given)]),
  ];
  const wrong = rich`У рядку ${given.vertex} ${cells.length === 1 ? 'неправильна клітинка' : 'неправильні клітинки'}: ${joinRich(cells, ', ')}.`;
  if (!comparison) {
    const reason = right.checked
      ? 'має позначку *'
      : `не з’єднана ребром із вершиною ${step.vertex}`;
    return rich`${wrong} Вершина ${given.vertex} ${reason}, тож її рядок не змінюється: ${weightOf(before, noWeight)}, ${predecessorOf(before)}.`;
  }
  if (step.weight === Infinity) {
    return rich`${wrong} Вершина ${step.vertex} сама не має ваги, тож нічого не знижує.`;
  }
  const previous = formatWeight(comparison.previous, noWeight);
  const through = rich`Через вершину ${step.vertex} маємо ${sum(step, comparison)}`;
  return comparison.lowered
    ? rich`${wrong} ${through} < ${previous}, тож має бути ${weightOf(right, noWeight)}, ${predecessorOf(right)}.`
    : rich`${wrong} ${through} ≥ ${previous}, тож залишається ${weightOf(right, noWeight)}, ${predecessorOf(right)}.`;
}

function routeFacts({ given, right, causes }: RouteFinding): Rich {
  const expected = verticesOf(right);
  const written = rich`Записано ${given.join(' – ')}`;
  if (causes.includes('reversed-route'))
    return rich`${written}, а пошта вирушає з вершини ${expected[0]}.`;
  // The table is read backwards, so the first difference is looked for from the end.
  const back = expected.findIndex((_, at) => given.at(-1 - at) !== expected.at(-1 - at));
  if (back === 0) {
    return rich`${written}, а шлях має закінчуватися у вершині ${expected[expected.length - 1]}.`;
  }
  if (back < 0) return rich`${written}, а шлях має починатися у вершині ${expected[0]}.`;
  const [predecessor, row] = expected.slice(-1 - back);
  return rich`${written}, але в рядку ${row} таблиці стоїть ${B('k')} = ${predecessor}: перед вершиною ${row} має йти вершина ${predecessor}.`;
}

function soundFacts({ step, number, row, causes }: SoundFinding): Rich {
  if (!row) {
    return rich`Ні, не тут. На кроці ${number} вибір правильний: вага ${P(step.vertex)} = ${step.weight} найменша серед неперевірених.`;
  }
  const comparison = step.comparisons.find(({ vertex }) => vertex === row.vertex);
  const reason = comparison
    ? rich`${sum(step, comparison)} ${comparison.lowered ? '<' : '≥'} ${formatWeight(comparison.previous, '999')}`
    : rich`цей крок його не змінює`;
  const note = causes.includes('consequence')
    ? ' Від правильного розв’язання він відрізняється, але це лише наслідок: помилка сталася раніше.'
    : '';
  return rich`Ні, не тут. На кроці ${number} рядок ${row.vertex} випливає з попередньої таблиці: ${reason}.${note}`;
}
