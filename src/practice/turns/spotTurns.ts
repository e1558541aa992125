import { tableAfter, takeStep } from '../../algorithm';
import { rich, strong } from '../../text/rich';
import type { Finding } from '../grading/findings';
import { gradeChoice, gradeTable, sameEntries } from '../grading/step';
import type { Ground } from '../kinds/kind';
import { explain } from '../wording/explain';
import { HINTS } from '../wording/hints';
import { MISTAKES } from '../wording/mistakes';
import { PROMPTS } from '../wording/tasks';
import type { WorkedStep } from '../variants/slips';
import { Reading, type Answer, type ShownStep, type Turn } from './turn';
import { validStepsOf } from '../grading/finalTable';

/** The answer's `place` when the choice of vertex is at fault; otherwise it is a row's vertex. */
export const CHOICE_PLACE = 'choice';

type Flawed = Ground & { readonly work: readonly WorkedStep[] };

/** The flawed solution as the student sees it, from step 0. */
export function shownSteps({ relief, work }: Flawed): ShownStep[] {
  const start = { vertex: null, table: tableAfter(relief, 0) };
  return [start, ...work].map((each, step) => ({ ...each, step }));
}

export interface Flaw {
  readonly step: number;
  readonly place: string;
  readonly finding: Finding<'choice' | 'row'>;
}

/** Grades the worked solution as it would a student's. */
export function flawsOf(task: Flawed): Flaw[] {
  const { relief } = task;
  const shown = shownSteps(task);
  return task.work.flatMap(({ vertex, table }, at) => {
    const before = shown[at];
    return [
      ...gradeChoice(relief.graph, before.table, before.vertex, vertex),
      ...gradeTable(relief.graph, before.table, vertex, table),
    ].map((finding) => ({
      step: at + 1,
      place: finding.about === 'choice' ? CHOICE_PLACE : finding.given.vertex,
      finding,
    }));
  });
}

/** A wrong choice also shows in the row that got the star, and in those that should have. */
function placesOf({ place, finding }: Flaw): string[] {
  const rows = finding.about === 'choice' ? [finding.chosen, ...finding.lightest] : [];
  return [place, ...rows.map(({ vertex }) => vertex)];
}

/** Another place is either as some right solution has it, or wrong because of the flaw. */
function elsewhere(task: Flawed, flaw: Flaw, number: number, place: string): Finding<'sound'> {
  const { graph } = task.relief;
  const { vertex, table } = task.work[number - 1];
  const { step } = takeStep(graph, shownSteps(task)[number - 1].table, vertex);
  const at = graph.vertices.indexOf(place);
  const row = at < 0 ? null : table[at];
  const isSound = validStepsOf(task.relief)[number - 1].some((valid) =>
    row
      ? sameEntries(row, valid.table[at]) && row.checked === valid.table[at].checked
      : valid.step.vertex === vertex,
  );
  const cause = isSound ? 'false-alarm' : 'consequence';
  return { about: 'sound', causes: [cause], step, number, row, flawed: flaw.step };
}

export function* spotTurns(task: Flawed): Generator<Turn, void, Answer> {
  const { work, relief } = task;
  const { graph } = relief;
  const [flaw] = flawsOf(task);
  yield {
    form: 'spot',
    title: 'Пошук помилки',
    place: 'Пошук помилки',
    progress: 0,
    points: ['Місце помилки'],
    prompt: PROMPTS.spot,
    steps: shownSteps(task),
    marks: {},
    blank: { step: '1' },
    solution: { step: String(flaw.step), place: flaw.place },
    worked: rich`${strong(`Крок ${flaw.step}`)}: ${MISTAKES[flaw.finding.causes[0]].name}. ${explain(flaw.finding)}`,
    reveals: true,
    hints: HINTS.spot(flaw.finding.about),
    judge(answer) {
      const reading = new Reading(answer);
      const number = Number(
        reading.oneOf(
          'step',
          work.map((_, at) => String(at + 1)),
          'Виберіть крок.',
        ),
      );
      const place = reading.oneOf(
        'place',
        [CHOICE_PLACE, ...graph.vertices],
        'Укажіть, що саме на цьому кроці неправильне.',
      );
      return reading.verdict(() =>
        number === flaw.step && placesOf(flaw).includes(place)
          ? []
          : [elsewhere(task, flaw, number, place)],
      );
    },
  };
}
