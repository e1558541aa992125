// Where the one mistake of a worked solution is.
import * as v from 'valibot';
import { tableAfter } from '../../algorithm';
import { plainText, rich, strong } from '../../text/rich';
import { CHOICE_PLACE } from '../asking/fields';
import type { Form } from '../asking/forms';
import { WORKED_EXAMPLE } from '../asking/lessonLinks';
import { question } from '../asking/question';
import type { Mistake, MistakeKind, ShownStep } from '../asking/turn';
import { sameEntries } from '../solving/tables';
import { validStepsOf } from '../solving/ties';
import type { WorkedStep } from '../variants/flawed';
import { choiceMistakes, choose } from './choose';
import { table, tableMistakes } from './table';

interface Spot {
  readonly step: number;
  /** A row's vertex, or `CHOICE_PLACE`. */
  readonly place: string;
}

const nameOf = (place: string): string =>
  place === CHOICE_PLACE ? 'вибір вершини' : `рядок ${place}`;

function spotForm(steps: number, vertices: readonly string[]): Form<Spot> {
  const numbers = Array.from({ length: steps }, (_, at) => String(at + 1));
  const places = [CHOICE_PLACE, ...vertices];
  return {
    name: 'spot',
    read: (reading) => ({
      step: Number(reading.oneOf('step', numbers, 'Виберіть крок.')),
      place: reading.oneOf('place', places, 'Укажіть, що саме на цьому кроці неправильне.'),
    }),
    write: ({ step, place }) => ({ step: String(step), place }),
    brief: ({ step, place }) => `крок ${step}, ${nameOf(place)}`,
  };
}

export const spot = question<Spot>()({
  options: v.custom<{ readonly work: readonly WorkedStep[] }>(
    () => false,
    'only a variant has the flawed solution that this question needs',
  ),
  rule: rich`На кожному кроці перевіряють дві речі: чи найменшу вагу має вибрана вершина й чи правильно оновлено її сусідів.`,
  lesson: WORKED_EXAMPLE,
  mistakes: {
    consequence: {
      name: rich`наслідок замість самої помилки`,
      rule: rich`Помилка там, де вперше порушено правило. Те, що далі обчислено з хибного запису чи вибору, — лише її наслідки.`,
    },
    'false-alarm': { name: rich`правильне місце названо помилкою` },
  },
  pose(run, { work }) {
    const { relief } = run;
    const { vertices } = relief.graph;
    const start = { vertex: null, table: tableAfter(relief, 0) };
    const steps: ShownStep[] = [start, ...work].map((each, step) => ({ ...each, step }));
    // The solution is graded as a student's would be.
    const [{ flaw, step: flawed }] = work.flatMap(({ vertex, table: given }, at) => {
      const { table: before, vertex: last } = steps[at];
      const mistakes: Mistake[] = [
        ...choiceMistakes(run, { table: before, last }, vertex),
        ...tableMistakes(run, before, vertex, given),
      ];
      return mistakes.map((mistake) => ({ flaw: mistake, step: at + 1 }));
    });
    const { rule, lesson } = flaw.row ? table : choose;
    const kinds: Record<string, MistakeKind> = { ...choose.mistakes, ...table.mistakes };
    const { name } = kinds[flaw.kinds[0]];
    const right = { step: flawed, place: flaw.row ?? CHOICE_PLACE };
    // A wrong choice also shows in the row that got the star, and in those that should have.
    const { faulty = [], targets = [] } = flaw.marks ?? {};
    const places = [right.place, ...faulty, ...targets];
    const form = spotForm(work.length, vertices);

    /** Another place is either as some right solution has it, or wrong because of the flaw. */
    function elsewhere({ step, place }: Spot): Mistake<'consequence' | 'false-alarm'> {
      const { vertex, table: shown } = work[step - 1];
      const at = vertices.indexOf(place);
      const isSound = validStepsOf(relief)[step - 1].some((valid) =>
        at < 0
          ? valid.step.vertex === vertex
          : sameEntries(shown[at], valid.table[at]) &&
            shown[at].checked === valid.table[at].checked,
      );
      const there = rich`На кроці ${step} ${nameOf(place)}${at < 0 ? ` ${vertex}` : ''}`;
      return {
        kinds: [isSound ? 'false-alarm' : 'consequence'],
        subject: `Крок ${step}, ${nameOf(place)}`,
        fields: ['place'],
        nudge: isSound
          ? rich`Тут помилки немає. Чи на кожному кроці ви звірили і вибір вершини, і рядки її сусідів?`
          : rich`У правильному розв’язанні тут справді було б інакше, але це лише наслідок помилки. Де вона сама?`,
        explanation: isSound
          ? rich`${there} такий самий, як у правильному розв’язанні.`
          : rich`${there} — лише наслідок помилки, зробленої ${step === flawed ? 'у виборі вершини' : `на кроці ${flawed}`}.`,
        marks: { current: vertex, targets: at < 0 ? [] : [place] },
      };
    }

    return {
      title: 'Пошук помилки',
      points: ['Місце помилки'],
      prompt: rich`У розв’язанні рівно одна помилка. Знайдіть крок, де вона з’явилася, і вкажіть рядок або вибір вершини. Закреслено те, що було до кроку.`,
      hint: rich`Ідіть від першого кроку. Щоразу питайте: чи ту вершину вибрано й чи правильно оновлено кожного її сусіда?`,
      rule,
      lesson,
      worked: rich`${strong(`Крок ${flawed}`)}: ${name}. ${flaw.explanation ?? []}`,
      reveals: true,
      key: `${form.brief(right)}: ${plainText(name)}`,
      steps,
      marks: { centres: [relief.source] },
      blank: { step: '1' },
      form,
      right,
      judge: (given) =>
        given.step === flawed && places.includes(given.place) ? [] : [elsewhere(given)],
    };
  },
});
