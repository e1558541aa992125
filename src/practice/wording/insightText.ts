// The questions that need understanding: their prompts, hints and worked answers.
import {
  lightestUnchecked,
  roundWeight,
  routeTo,
  verticesOf,
  type Relief,
  type Route,
  type Table,
} from '../../algorithm';
import { passes, type Closure } from '../../networks/edits/closure';
import { formatRoute } from '../../text/notation';
import { listed } from '../../text/plural';
import { joinRich, rich, strong, type Rich } from '../../text/rich';
import type { Depots, Reach, Trip } from '../grading/subjects';
import type { Turn } from '../turns/turn';
import { FINAL_WEIGHTS, WHAT_IS_RELIEF } from './lessonLinks';

type Texts = Pick<Turn, 'title' | 'place' | 'prompt' | 'hints' | 'worked'>;

export function finalText(step: number, table: Table): Texts {
  const checked = table.filter((row) => row.checked).map(({ vertex }) => vertex);
  const lightest = lightestUnchecked(table);
  return {
    title: 'Остаточні ваги',
    place: 'Які ваги вже остаточні?',
    prompt: rich`Алгоритм зупинили після кроку ${step}. Позначте всі вершини, ваги яких уже ${strong('остаточні')}. Ті, чиї ваги ще можуть знизитися, не позначайте.`,
    hints: [
      {
        text: rich`Через які вершини ще можуть знайтися нові шляхи? Чи може протяжність такого шляху бути меншою за їхні ваги?`,
      },
      {
        text: rich`Новий шлях проходить через неперевірену вершину, тож він не коротший за найменшу з неперевірених ваг.`,
        link: FINAL_WEIGHTS,
      },
    ],
    worked: rich`Остаточні ваги мають перевірені вершини ${strong(listed(checked))}, а також ${lightest.length === 1 ? 'вершина' : 'вершини'} ${strong(listed(lightest))}: меншої ваги серед неперевірених немає. Решта ваг іще знизиться.`,
  };
}

/** «ребро 3–4» or «вершину 5», as the object of «закрито». */
function closureName(closed: Closure): string {
  return `${closed.length === 2 ? 'ребро' : 'вершину'}\u00a0${closed.join('\u2060–\u2060')}`;
}

export function legsOf({ stops }: Route): Rich {
  const legs = stops
    .slice(1)
    .map(({ distance }, at) => rich`${roundWeight(distance - stops[at].distance)}`);
  return joinRich(legs, '\u00a0+ ');
}

export function tripText(relief: Relief, trip: Trip, right: Route | null): Texts {
  const { source } = relief;
  const { destination } = trip;
  const task = rich`Знайдіть найкоротший шлях від вершини ${strong(source)} до вершини ${strong(destination)}`;
  const answer = right
    ? rich`${strong(formatRoute(right, false))}, протяжність — ${legsOf(right)} = ${strong(right.length)}`
    : [];
  if ('via' in trip) {
    return {
      title: 'Шлях через задану вершину',
      place: `Від ${source} до ${destination} через ${trip.via}`,
      prompt: rich`Пошта має заїхати у вершину ${strong(trip.via)}. ${task} через неї та його протяжність.`,
      hints: [
        { text: rich`Поділіть шлях на дві частини. Котру з них уже дає таблиця?` },
        {
          text: rich`Обидві частини шляху мають бути найкоротшими. Першу дає таблиця, а другу шукають заново — від заданої вершини.`,
          link: WHAT_IS_RELIEF,
        },
      ],
      worked: rich`Сполучаємо найкоротші шляхи до вершини ${trip.via} та від неї: ${answer}.`,
    };
  }

  const old = routeTo(relief, destination);
  const reason =
    old && passes(verticesOf(old), trip.closed)
      ? 'Шлях із таблиці перекрито. Найкоротший об’їзд'
      : 'Шлях із таблиці не зачеплено, тож він і далі найкоротший';
  return {
    title: `Шлях до вершини ${destination}, коли закрито ${closureName(trip.closed)}`,
    place: `Від ${source} до ${destination} без ${trip.closed.length === 2 ? 'ребра' : 'вершини'} ${trip.closed.join('–')}`,
    prompt: rich`Таблицю склали до того, як закрили ${strong(closureName(trip.closed))}. ${task} тепер, якщо він є, та його протяжність.`,
    hints: [
      { text: rich`Прочитайте з таблиці старий шлях. Чи проходить він через закрите місце?` },
      {
        text: rich`Якщо шлях із таблиці оминає закрите місце, він і далі найкоротший. Інакше рельєф будують заново.`,
        link: WHAT_IS_RELIEF,
      },
    ],
    worked: right
      ? rich`${reason}: ${answer}.`
      : rich`Усі шляхи до вершини ${destination} проходять через ${closureName(trip.closed)}. Об’їзду не існує, тож ${strong('шляху немає')}.`,
  };
}

export function depotsText([first, second]: Depots, served: readonly Reach[]): Texts {
  const reasons = served.map(
    ({ vertex, distances: [far, near] }) => rich`${strong(vertex)}\u00a0(${near} < ${far})`,
  );
  return {
    title: 'Два центри',
    place: `Вершини центру ${second}`,
    prompt: rich`Кожну вершину обслуговує ближчий із двох центрів: ${strong(first)} або ${strong(second)}. У таблиці — рельєф відносно центру ${first}. Позначте вершини центру ${strong(second)}.`,
    hints: [
      {
        text: rich`Відстані від центру ${first} уже є в таблиці. Як знайти відстані від центру ${second}?`,
      },
      {
        text: rich`Побудуйте рельєф відносно другого центру й порівняйте дві ваги кожної вершини: менша вказує її центр.`,
        link: WHAT_IS_RELIEF,
      },
    ],
    worked: rich`Від центру ${second} ближче, ніж від центру ${first}, до ${served.length === 1 ? 'вершини' : 'вершин'} ${joinRich(reasons, ', ')}. Решту обслуговує центр ${first}.`,
  };
}
