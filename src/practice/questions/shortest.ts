// A shortest route that no table gives: found by eye, through a given vertex, or round a closure.
import * as v from 'valibot';
import {
  finalTable,
  measureRoute,
  routeTo,
  verticesOf,
  type Relief,
  type Route,
} from '../../algorithm';
import { passes, type Closure } from '../../networks/edits/closure';
import { formatRoute } from '../../text/notation';
import { asVertex, rich, strong } from '../../text/rich';
import { mistakeAt, type Claim } from '../asking/claims';
import { NONE } from '../asking/fields';
import { namesIn, routeForm, type Form, type WrittenRoute } from '../asking/forms';
import { ROUTE_NOTATION, UNREACHABLE, WHAT_IS_RELIEF } from '../asking/lessonLinks';
import { nearestEnd, NO_SUCH_ROUTE, ToVertex } from '../asking/options';
import { joined, legsAdded, unbroken } from '../asking/phrases';
import { question } from '../asking/question';
import type { Mistake, Rule, Shown } from '../asking/turn';
import { bestRoute, type Trip } from '../solving/trips';
import { endClaims, route } from './route';

const MISTAKES = {
  'reversed-route': route.mistakes['reversed-route'],
  'wrong-ends': route.mistakes['wrong-ends'],
  'no-road': {
    name: rich`перехід без ребра`,
    rule: rich`Кожні дві сусідні вершини шляху має з’єднувати ребро.`,
    lesson: ROUTE_NOTATION,
  },
  'skipped-stop': {
    name: rich`шлях оминає задану вершину`,
    rule: rich`Треба сполучити два найкоротші шляхи: до заданої вершини й від неї.`,
  },
  'through-closed': {
    name: rich`шлях через закрите місце`,
    rule: rich`Після закриття таблиця правильна лише для шляхів, які оминають закрите місце. Решту шукають заново, і шляху може не бути.`,
  },
  'longer-route': {
    name: rich`шлях можливий, але не найкоротший`,
    rule: rich`Щоб не пропустити коротшого шляху, будують рельєф, а не йдуть щоразу найлегшим ребром.`,
  },
  'missed-detour': {
    name: rich`досяжну вершину названо недосяжною`,
    rule: rich`Вершина недосяжна лише тоді, коли до неї не веде жоден шлях, навіть найдовший.`,
    lesson: UNREACHABLE,
  },
  'old-length': {
    name: rich`протяжність зі старої таблиці`,
    rule: rich`Вага в таблиці — це протяжність того шляху, який дає таблиця. Для іншого шляху ваги ребер додають заново.`,
  },
  'wrong-total': {
    name: rich`неправильна сума ваг ребер`,
    rule: rich`Протяжність шляху — це сума ваг усіх його ребер.`,
  },
};
type Kind = keyof typeof MISTAKES;

/** A vertex, or the two ends of an edge. */
const Closed: v.GenericSchema<Closure> = v.union([
  v.strictTuple([v.string()]),
  v.strictTuple([v.string(), v.string()]),
]);

export const shortest = question<WrittenRoute | null>()({
  options: v.strictObject({
    ...ToVertex.entries,
    via: v.optional(v.string()),
    closed: v.optional(Closed),
  }),
  nearest: (run, options) => (options.via || options.closed ? options : nearestEnd(run, options)),
  rule: rich`Порівнюють суми ваг цілих шляхів. Найкоротший не завжди починається з найлегшого ребра.`,
  lesson: WHAT_IS_RELIEF,
  mistakes: MISTAKES,
  pose({ setup, relief }, { to, via, closed }) {
    const trip = { destination: to, via, closed };
    const right = bestRoute(setup, trip);
    if (!right && !closed) return NO_SUCH_ROUTE;
    const written = routeForm(relief.graph);
    /** Null is «there is no route». */
    const form: Form<WrittenRoute | null> = {
      ...written,
      name: closed ? 'detour' : 'route',
      read: (reading) => (closed && reading.fields.none ? null : written.read(reading)),
      write: (answer) => (answer ? written.write(answer) : NONE),
      brief: (answer) => (answer ? written.brief(answer) : 'шляху немає'),
    };
    return {
      ...wordsOf(relief, trip, right),
      table: via || closed ? finalTable(relief) : undefined,
      marks: { centres: [setup.source], targets: [to], picked: via ? [via] : [], closed },
      form,
      right,
      judge: (given) => tripMistakes(relief, trip, right, given),
    };
  },
});

type Words = Pick<Shown, 'prompt' | 'hint' | 'worked'> & Partial<Shown & Rule>;

function wordsOf(relief: Relief, { destination, via, closed }: Trip, right: Route | null): Words {
  const { source } = relief;
  const find = rich`Знайдіть найкоротший шлях від вершини ${strong(source)} до вершини ${strong(destination)}`;
  const [stops, total] = right ? [strong(unbroken(verticesOf(right))), legsAdded(right)] : ['', ''];
  if (closed) {
    const [noun, ofNoun] = closed.length === 2 ? ['ребро', 'ребра'] : ['вершину', 'вершини'];
    const closure = `${noun}\u00a0${joined(closed)}`;
    const old = routeTo(relief, destination);
    const reason =
      old && passes(verticesOf(old), closed)
        ? 'Шлях із таблиці перекрито. Найкоротший об’їзд'
        : 'Шлях із таблиці не зачеплено, тож він і далі найкоротший';
    return {
      title: `Шлях до вершини ${destination}, коли закрито ${closure}`,
      heading: `Від ${source} до ${destination} без ${ofNoun} ${closed.join('–')}`,
      prompt: rich`Таблицю склали до того, як закрили ${strong(closure)}. ${find} тепер, якщо він є, та його протяжність.`,
      hint: rich`Прочитайте з таблиці старий шлях. Чи проходить він через закрите місце?`,
      rule: rich`Якщо шлях із таблиці оминає закрите місце, він і далі найкоротший. Інакше рельєф будують заново.`,
      worked: right
        ? rich`${reason}: ${stops}, протяжність — ${total}.`
        : rich`Усі шляхи до вершини ${destination} проходять через ${closure}. Об’їзду не існує, тож ${strong('шляху немає')}.`,
    };
  }
  if (via) {
    return {
      title: 'Шлях через задану вершину',
      heading: `Від ${source} до ${destination} через ${via}`,
      prompt: rich`Пошта має заїхати у вершину ${strong(via)}. ${find} через неї та його протяжність.`,
      hint: rich`Поділіть шлях на дві частини. Котру з них уже дає таблиця?`,
      rule: rich`Обидві частини шляху мають бути найкоротшими. Першу дає таблиця, а другу шукають заново — від заданої вершини.`,
      worked: rich`Сполучаємо найкоротші шляхи до вершини ${via} та від неї: ${stops}, протяжність — ${total}.`,
    };
  }
  return {
    prompt: rich`Знайдіть найкоротший шлях від ${asVertex(source)} до ${asVertex(destination)} та його протяжність.`,
    hint: rich`Якими шляхами туди можна дістатися? Порахуйте протяжність кожного.`,
    worked: rich`Шлях ${stops} має протяжність ${total}, а коротшого немає.`,
  };
}

/** Any shortest route will do. */
function tripMistakes(
  relief: Relief,
  { destination, via, closed }: Trip,
  right: Route | null,
  given: WrittenRoute | null,
): Mistake<Kind>[] {
  const stops = namesIn(given?.stops ?? []);
  const said = given ? `Записано ${stops.join(' – ')}` : 'Відповідь — «шляху немає»';
  const where = {
    subject: 'Шлях',
    fields: ['route'],
    explanation: right
      ? rich`${said}, а потрібний шлях — ${formatRoute(right, false)} протяжністю ${right.length}.`
      : rich`${said}, але до вершини ${destination} тепер шляху немає.`,
    marks: { route: right ? verticesOf(right) : [], wrong: stops },
  };
  if (!given) {
    const nudge = rich`Ви відповіли, що його немає. Чи всі ребра, що ведуть до вершини ${destination}, ви переглянули?`;
    return right ? [{ ...where, kinds: ['missed-detour'], nudge }] : [];
  }

  const measured = measureRoute(relief.graph, stops);
  const gap = stops.findIndex(
    (to, at) => at > 0 && !measureRoute(relief.graph, [stops[at - 1], to]),
  );
  const claims: Claim<Kind>[] = [
    ...endClaims(stops, [relief.source, destination]),
    [
      'no-road',
      !measured,
      rich`У вас після вершини ${stops[gap - 1]} іде вершина ${stops[gap]}. Чи є між ними ребро?`,
    ],
    [
      'through-closed',
      closed !== undefined && passes(stops, closed),
      rich`У вас він проходить через закрите місце. Чи можна дістатися до вершини ${destination} інакше?`,
    ],
    [
      'skipped-stop',
      via !== undefined && !stops.includes(via),
      rich`У вас він оминає вершину, куди пошта має заїхати. На які дві частини вона ділить шлях?`,
    ],
    [
      'longer-route',
      measured?.length !== right?.length,
      rich`Так проїхати можна, але є коротший шлях. Якими ще ребрами можна дістатися до вершини ${destination}?`,
    ],
  ];
  if (!measured || claims.some(([, fits]) => fits)) return [mistakeAt(where, claims)];

  const { length } = given;
  if (length === measured.length) return [];
  const total = {
    subject: 'Протяжність',
    fields: ['length'],
    explanation: rich`Протяжність шляху ${formatRoute(measured, false)} записано як ${length}, а вона дорівнює ${legsAdded(measured)}.`,
    marks: { route: stops },
  };
  return [
    mistakeAt(total, [
      [
        'old-length',
        length === routeTo(relief, destination)?.length,
        rich`Число ${length} ви взяли з таблиці. А чи цей шлях вона описує?`,
      ],
      [
        'wrong-total',
        true,
        rich`Шлях правильний, але число ${length} — ні. З яких ребер складається ваш шлях?`,
      ],
    ]),
  ];
}
