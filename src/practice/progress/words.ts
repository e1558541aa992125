// The score, the skills and the advice, in words.
import { counted, type Forms } from '../../text/plural';
import { rich, strong, type Rich } from '../../text/rich';
import type { Advice } from './advice';
import type { Result, Score } from '../attempts/score';
import { BOOK_SIZE } from './history';
import { RUNS_TO_MASTER, type Mastery, type Skill } from './skills';
import { MISTAKES } from '../mistakes';
import { kindOf, taskTitle } from '../tasks';

const POINTS: Forms = ['бал', 'бали', 'балів'];
const NEW_VARIANTS: Forms = ['новий варіант', 'нові варіанти', 'нових варіантів'];

export const RESULTS: Record<Result, string> = {
  right: 'правильно',
  wrong: 'була помилка',
  shown: 'відкрито розв’язання',
  void: 'не зараховано через давнішу помилку',
  spared: 'зараховано, бо відпало через давнішу помилку',
};

const HALVED = {
  repeated: 'Помилка повторюється, тож це вже не описка, а хибний метод: бали зменшено вдвічі. ',
  'cut-short': 'Рельєф не доведено до кінця, тому бали зменшено вдвічі. ',
};

export function skillTitle(skill: Skill): string {
  return skill === 'paper' ? 'Розв’яжіть на папері' : kindOf(skill).title;
}

export function scoreText({ earned, possible }: Score): string {
  return `${counted(earned, POINTS)} із ${possible}`;
}

/** Whether these numbers were new. Nothing is kept of a network from the lab, so there it is unknown. */
export type Novelty = 'first' | 'retry' | 'unknown';

export function scoreNotes(score: Score, novelty: Novelty): string {
  const { earned, possible, points, halved, mistakes, hints } = score;
  const again = novelty === 'retry' ? 'Це повторна спроба на тих самих числах. ' : '';
  if (earned === possible && mistakes === 0) {
    const praise = novelty === 'first' ? 'Усе правильно з першої спроби.' : 'Усе правильно.';
    return `${again}${praise}${hints === 0 ? '' : ` Підказок: ${hints}.`}`;
  }
  const lost = points.some(({ result }) => result === 'void')
    ? ' Кроки, що втратили сенс через давнішу помилку, не зараховано.'
    : '';
  return `${again}${halved ? HALVED[halved] : ''}Бали — лише за одразу правильні самостійні відповіді. Помилок:\u00a0${mistakes}, підказок:\u00a0${hints}.${lost}`;
}

function variantsLeft(streak: number): string {
  const left = RUNS_TO_MASTER - streak;
  if (left <= 1) return `ще один новий варіант на ${BOOK_SIZE} вершин`;
  return `${streak > 0 ? 'ще ' : ''}${counted(left, NEW_VARIANTS)} поспіль`;
}

/** Under a skill's name in a list. */
export function masteryText({ level, streak }: Mastery): string {
  if (level === 'mastered') return 'засвоєно';
  if (level === 'not-begun') return 'не розпочато';
  return `залишилося розв’язати ${variantsLeft(streak)}`;
}

/** At the end of a task. */
export function masteryNote({ level, streak }: Mastery, skill: Skill): string {
  const last = skill === 'paper' ? ' В останньому ваги ребер мають бути різні.' : '';
  return level === 'mastered'
    ? 'Цю навичку ви засвоїли.'
    : `Щоб засвоїти навичку, розв’яжіть самі й без помилок ${variantsLeft(streak)}.${last}`;
}

export function adviceText({ id, mode, revisits }: Advice): Rich {
  const title = strong(`${taskTitle(id)}.`);
  if (revisits) {
    return rich`${title} Будьте уважні, раніше траплялося таке: ${MISTAKES[revisits].name}.`;
  }
  return mode === 'paper'
    ? rich`${title} Час розв’язати на папері: сюди перенесете лише останню таблицю.`
    : [title];
}
