// Which weights are final after a step.
import { tableAfter, type Table } from '../../algorithm';
import { formatWeight } from '../../text/notation';
import { listed } from '../../text/plural';
import { joinRich, rich, strong, type Rich } from '../../text/rich';
import { pickField } from '../asking/fields';
import { picksForm } from '../asking/forms';
import { FINAL_WEIGHTS, reliefBlock } from '../asking/lessonLinks';
import { AtStep, noStep } from '../asking/options';
import { named, weightOf } from '../asking/phrases';
import { question } from '../asking/question';
import type { Mistake } from '../asking/turn';
import { finalWeights } from '../solving/tables';

const MISTAKES = {
  'provisional-as-final': {
    name: rich`тимчасову вагу названо остаточною`,
    rule: rich`Вага неперевіреної вершини ще може знизитися, доки є інша неперевірена вершина з меншою вагою.`,
  },
  'checked-can-fall': {
    name: rich`пропущено перевірену вершину`,
    rule: rich`Позначка * означає, що коротшого шляху до вершини вже не буде.`,
    lesson: reliefBlock(7),
  },
  'only-starred': {
    name: rich`пропущено найменшу з неперевірених ваг`,
    rule: rich`Найменша з неперевірених ваг уже остаточна: шлях через іншу неперевірену вершину не коротший.`,
  },
};
type Kind = keyof typeof MISTAKES;

const namesOf = (rows: Table): string[] => rows.map(({ vertex }) => vertex);

export const final = question<readonly string[]>()({
  options: AtStep,
  nearest: ({ relief }, { step }) => ({ step: Math.min(step, relief.stepCount - 1) }),
  rule: rich`Новий шлях проходить через неперевірену вершину, тож він не коротший за найменшу з неперевірених ваг.`,
  lesson: FINAL_WEIGHTS,
  mistakes: MISTAKES,
  pose({ relief, noWeight }, { step }) {
    if (step >= relief.stepCount) return noStep(step + 1);
    const table = tableAfter(relief, step);
    const right = finalWeights(table);
    const checked = table.filter((row) => row.checked);
    const lightest = table.filter((row) => !row.checked && right.includes(row.vertex));

    /** Rows that are wrong for one reason make one mistake. */
    function mistakeIn(rows: Table, kind: Kind, subject: string, nudge: Rich): Mistake<Kind>[] {
      if (rows.length === 0) return [];
      const isSpare = kind === 'provisional-as-final';
      const weights = rows.map((row) => weightOf(row, noWeight));
      const what = isSpare ? 'Хибно названо остаточними' : 'Пропущено остаточні';
      // A weight that was wrongly left out is the answer itself, so it is not pointed at.
      const fields = [isSpare ? pickField(rows[0].vertex) : 'picked'];
      const explanation = rich`${what} ваги: ${joinRich(weights, '; ')}.`;
      return [
        { kinds: [kind], subject, fields, nudge, explanation, marks: { faulty: namesOf(rows) } },
      ];
    }

    return {
      title: 'Остаточні ваги',
      heading: 'Які ваги вже остаточні?',
      prompt: rich`Алгоритм зупинили після кроку ${step}. Позначте всі вершини, ваги яких уже ${strong('остаточні')}. Ті, чиї ваги ще можуть знизитися, не позначайте.`,
      shortPrompt: rich`Зроблено крок ${step}. Позначте всі вершини, ваги яких за цим доведенням уже остаточні.`,
      hint: rich`Через які вершини ще можуть знайтися нові шляхи? Чи може протяжність такого шляху бути меншою за їхні ваги?`,
      worked: rich`Це всі вершини з позначкою * (${strong(listed(namesOf(checked)))}), а також ${named(namesOf(lightest))}: меншої ваги серед неперевірених немає.`,
      table,
      form: picksForm('pick', relief.graph.vertices),
      right,
      judge(picked) {
        const left = (rows: Table): Table => rows.filter(({ vertex }) => !picked.includes(vertex));
        const spare = table.filter(
          ({ vertex }) => picked.includes(vertex) && !right.includes(vertex),
        );
        const { vertex = '', weight = null } = spare.at(0) ?? {};
        return [
          ...mistakeIn(
            spare,
            'provisional-as-final',
            `Вершина ${vertex}`,
            rich`Ви назвали остаточною її вагу ${formatWeight(weight, noWeight)}. Чи всі шляхи до неї алгоритм уже розглянув?`,
          ),
          ...mistakeIn(
            left(checked),
            'checked-can-fall',
            'Рядки з позначкою *',
            rich`Ви вибрали не всі такі рядки. Що означає ця позначка?`,
          ),
          ...mistakeIn(
            left(lightest),
            'only-starred',
            'Рядки без позначки *',
            rich`Ви вважаєте, що всі невибрані ваги ще можуть знизитися. Через яку вершину знайшовся б коротший шлях до кожної з них?`,
          ),
        ];
      },
    };
  },
});
