// What a first slip is told: the place, what the student did, and a question. Never a right value.
import { verticesOf } from '../../algorithm';
import { formatWeight, type NoWeight } from '../../text/notation';
import { B, rich, strong, type Rich } from '../../text/rich';
import type { Finding } from '../grading/findings';
import { partingRow } from '../grading/route';
import { valueNudge, valuePlace } from './checks/slips';
import { entriesOf } from './explain';

/** Where the slip is, as a heading. */
export function placeOf(finding: Finding): string {
  switch (finding.about) {
    case 'choice':
      return `Вершина ${finding.chosen.vertex}`;
    case 'row':
      return `${finding.onPicture ? 'Вершина' : 'Рядок'} ${finding.given.vertex}`;
    case 'contradiction':
      return `Крок ${finding.number}, рядок ${finding.given.vertex}`;
    case 'route':
    case 'trip':
      return 'Шлях';
    case 'total':
      return 'Протяжність';
    case 'final':
      if (finding.causes.includes('provisional-as-final')) {
        return `Вершина ${finding.rows[0].vertex}`;
      }
      return finding.rows[0].checked ? 'Рядки з позначкою *' : 'Рядки без позначки *';
    case 'depot':
      return `Вершина ${finding.vertex}`;
    case 'length':
      return finding.inBrackets ? `Дужки біля вершини ${finding.vertex}` : 'Протяжність';
    case 'rival':
    case 'boundary':
      return 'Нова вага';
    case 'value':
      return valuePlace(finding);
    case 'sound':
      return `Крок ${finding.number}, ${finding.row ? `рядок ${finding.row.vertex}` : 'вибір вершини'}`;
  }
}

export function nudge(finding: Finding, noWeight: NoWeight = '999'): Rich {
  const verdict = finding.about === 'choice' ? 'Це не та вершина' : placeOf(finding);
  return rich`${strong(`${verdict}.`)} ${questionOn(finding, noWeight)}`;
}

function questionOn(finding: Finding, noWeight: NoWeight): Rich {
  const [cause] = finding.causes;
  switch (finding.about) {
    case 'choice':
      return onChoice(finding, noWeight);
    case 'row':
      return onRow(finding, noWeight);
    case 'contradiction':
      return rich`Це найраніший крок, якому суперечить ваш запис ${entriesOf(finding.given, noWeight)}. Знайдіть цей крок на папері: яким мав стати рядок?`;
    case 'route':
      return onRoute(finding);
    case 'length':
      return cause === 'summed-weights'
        ? rich`Ваше число ${finding.given} — сума ваг усіх вершин шляху. А що означає вага однієї вершини?`
        : rich`Ви записали ${finding.given}. Де в таблиці стоїть протяжність шляху до вершини ${finding.vertex}?`;
    case 'trip':
      return onTrip(finding);
    case 'total':
      return cause === 'old-length'
        ? rich`Число ${finding.given} ви взяли з таблиці. А чи цей шлях вона описує?`
        : rich`Шлях правильний, але число ${finding.given} — ні. З яких ребер складається ваш шлях?`;
    case 'final':
      if (cause === 'provisional-as-final') {
        return rich`Ви назвали остаточною її вагу ${formatWeight(finding.rows[0].weight, noWeight)}. Чи всі шляхи до неї алгоритм уже розглянув?`;
      }
      return cause === 'checked-can-fall'
        ? rich`Ви вибрали не всі такі рядки. Що означає ця позначка?`
        : rich`Ви вважаєте, що всі невибрані ваги ще можуть знизитися. Через яку вершину знайшовся б коротший шлях до кожної з них?`;
    case 'depot':
      return cause === 'fewer-edges'
        ? rich`У вас її обслуговує центр ${finding.given}: від нього менше ребер. А які протяжності шляхів від обох центрів?`
        : rich`У вас її обслуговує центр ${finding.given}. Які протяжності найкоротших шляхів до неї від обох центрів?`;
    case 'rival':
      return cause === 'equal-rival'
        ? rich`Із нею заданий шлях найкоротший, але є ще один такий самий завдовжки. Як зробити заданий єдиним?`
        : rich`Із нею заданий шлях досі довший за інший. За який саме? Якими ребрами вони різняться?`;
    case 'boundary':
      return rich`За ваги ${finding.given} шлях справді єдиний найкоротший, але годиться й ${finding.side === 'below' ? 'більша' : 'менша'}. За якої ваги він зрівняється з іншим шляхом?`;
    case 'value':
      return valueNudge(finding);
    case 'sound':
      if (cause === 'consequence') {
        return rich`У правильному розв’язанні тут справді було б інакше, але це лише наслідок помилки. Де вона сама?`;
      }
      return rich`Тут помилки немає. Чи на кожному кроці ви звірили і вибір вершини, і рядки її сусідів?`;
  }
}

function onChoice({ chosen, causes: [cause] }: Finding<'choice'>, noWeight: NoWeight): Rich {
  const weight = rich`Її вага — ${formatWeight(chosen.weight, noWeight)}.`;
  switch (cause) {
    case 'already-checked':
      return rich`Вона вже має позначку *. Які вершини ще не перевірено?`;
    case 'by-number':
      return rich`${weight} Схоже, ви взяли наступну за номером. А від чого залежить черга вершин?`;
    case 'nearest-neighbour':
      return rich`${weight} Схоже, ви шукали лише серед сусідів щойно перевіреної вершини. Чи всі рядки без * ви переглянули?`;
    case 'lightest-edge':
      return rich`${weight} Схоже, ви пішли найлегшим ребром. Що тут треба порівнювати: ваги ребер чи ваги вершин?`;
    default:
      return rich`${weight} Чи немає неперевіреної вершини з меншою вагою?`;
  }
}

function onRow({ step, given, causes: [cause] }: Finding<'row'>, noWeight: NoWeight): Rich {
  const weight = formatWeight(given.weight, noWeight);
  switch (cause) {
    case 'edge-only':
      return rich`Ви записали ${weight} — лише вагу ребра. А скільки пошта вже проїхала до вершини ${step.vertex}?`;
    case 'missed-improvement':
      return rich`Ви залишили вагу ${weight}. А яка протяжність шляху сюди через перевірну вершину?`;
    case 'worse-weight':
      return rich`Ви записали ${weight}, і вага зросла. Чи кращий новий шлях за вже відомий?`;
    case 'tie-predecessor':
      return rich`Вага та сама, а ${B('k')} ви замінили на ${step.vertex}. Чи став шлях коротшим?`;
    case 'old-predecessor':
      return rich`Вагу ви знизили, а клітинку ${B('k')} не змінили. Звідки тепер сюди прибуває пошта?`;
    case 'wrong-predecessor':
      return rich`${given.predecessor === null ? rich`Клітинка ${B('k')} порожня` : rich`У вас ${B('k')} = ${given.predecessor}`}. Від якої вершини одержано вагу в цьому рядку?`;
    case 'changed-checked':
      return rich`Ви змінили рядок вершини, до якої вже дійшла черга. Чи може шлях до неї стати коротшим?`;
    case 'changed-non-adjacent':
      return rich`Ви змінили цей рядок. А чи веде сюди ребро з вершини ${step.vertex}?`;
    case 'wrong-edge':
      return rich`Ви записали ${weight}: схоже, додали вагу іншого ребра. Яке ребро веде сюди з вершини ${step.vertex}?`;
    case 'addition':
      return rich`Ви записали ${weight}: схоже на помилку в додаванні. Які два числа треба додати і скільки виходить?`;
    default:
      return rich`Ви записали ${weight}. Як обчислюють вагу сусіда через перевірну вершину?`;
  }
}

function onEnds(given: readonly string[], reversed: boolean): Rich {
  const ends = rich`У вас він веде від вершини ${given[0]} до вершини ${given[given.length - 1]}`;
  return reversed
    ? rich`${ends}, тобто навпаки. Звідки вирушає пошта?`
    : rich`${ends}. А звідки й куди треба доправити пошту?`;
}

function onRoute({ given, right, causes: [cause] }: Finding<'route'>): Rich {
  if (cause !== 'off-table') return onEnds(given, cause === 'reversed-route');
  const row = partingRow(given, verticesOf(right));
  return rich`Перед вершиною ${row} він у вас розходиться з таблицею. Що стоїть у її рядку у стовпці ${B('k')}?`;
}

function onTrip({ trip, given, gap = [], causes: [cause] }: Finding<'trip'>): Rich {
  if (!given) {
    return rich`Ви відповіли, що його немає. Чи всі ребра, що ведуть до вершини ${trip.destination}, ви переглянули?`;
  }
  switch (cause) {
    case 'no-road':
      return rich`У вас після вершини ${gap[0]} іде вершина ${gap[1]}. Чи є між ними ребро?`;
    case 'through-closed':
      return rich`У вас він проходить через закрите місце. Чи можна дістатися до вершини ${trip.destination} інакше?`;
    case 'skipped-stop':
      return rich`У вас він оминає вершину, куди пошта має заїхати. На які дві частини вона ділить шлях?`;
    case 'longer-route':
      return rich`Так проїхати можна, але є коротший шлях. Якими ще ребрами можна дістатися до вершини ${trip.destination}?`;
    default:
      return onEnds(given, cause === 'reversed-route');
  }
}
