// A student who has a formula for each turn of a task, and has chosen them all with hindsight.
import { group, range } from 'd3';
import { nextTask, taskForSkill } from '../../src/practice/progress/advice';
import { submit } from '../../src/practice/attempts/moves';
import { recordMove } from '../../src/practice/progress/record';
import { masteryOf, skillOf } from '../../src/practice/progress/skills';
import { FRESH_ATTEMPT } from '../../src/practice/attempts/attempt';
import { encodeTaskId, withVersion } from '../../src/practice/tasks/id';
import { solutionOf } from '../../src/practice/asking/replay';
import { isRight } from './blind';
import { FORMULAS, seenAt } from './formulas';
import { keyOf, taskOf } from './sample';

function cached(compute) {
  const known = new Map();
  return (key, ...rest) => {
    if (!known.has(key)) known.set(key, compute(key, ...rest));
    return known.get(key);
  };
}

/** Each turn of a task, with the answer that a formula gives and whether it is right. */
export const guessesOf = cached((task) =>
  solutionOf(task).map((turn, at, turns) => {
    const seen = seenAt(turn, turns[at - 1], task.setup);
    const answerBy = ([, of]) => of(seen);
    // Many formulas give one answer, and judging is most of the time.
    const judged = cached((_, answer) => isRight(turn, answer));
    const yieldsTo = cached((formula) => {
      const answer = answerBy(formula);
      return judged(JSON.stringify(answer), answer);
    });
    return { turn, answerBy, yieldsTo };
  }),
);

/** For each turn a formula that is right in all these tasks; null if some turn has none. */
function formulasFor(tasks) {
  const guesses = tasks.map(guessesOf);
  const names = [];
  for (const at of range(Math.max(...guesses.map(({ length }) => length)))) {
    const sameTurns = guesses.flatMap((each) => each[at] ?? []);
    for (const [form, turns] of group(sameTurns, ({ turn }) => turn.form)) {
      const found = FORMULAS[form].find((each) => turns.every(({ yieldsTo }) => yieldsTo(each)));
      if (!found) return null;
      names.push(found[0]);
    }
  }
  return names;
}

/** The record of an attempt that gives these answers, as one move. */
function recordOf(task, mode, answers) {
  const after = answers.reduce(
    (before, answer) => submit(task, mode, before, answer).attempt,
    FRESH_ATTEMPT,
  );
  return recordMove(null, { task, mode, before: FRESH_ATTEMPT, after, at: 0 });
}

const wonRecord = (task, mode) => recordOf(task, mode, keyOf(task));

/** The first answer is a mistake. A self-test tells of it only at the end, so it goes on. */
function lostRecord(task, mode) {
  const [{ turn, answerBy }] = guessesOf(task);
  const isMistake = (answer) =>
    !isRight(turn, answer) && submit(task, mode, FRESH_ATTEMPT, answer).attempt;
  const answers = [answerBy(FORMULAS[turn.form].find((each) => isMistake(answerBy(each))))];
  if (mode !== 'test') return recordOf(task, mode, answers);
  const turns = task.turns();
  turns.next();
  for (let next; (next = turns.next(answers.at(-1)).value);) answers.push(next.solution);
  const after = { ...FRESH_ATTEMPT, answers };
  return recordMove(null, { task, mode, before: FRESH_ATTEMPT, after, at: 0 });
}

/**
 * The quickest way to mastery within `most` tasks, or null. The student follows the skill's own link
 * or «Наступне завдання», and may lose any task. The site offers only a kind's newest version, so
 * `version` is played in its place, and counts as that one would.
 */
export function blindMastery({ kind, version, mode }, most) {
  const skill = skillOf(kind, mode);
  const played = ({ size, variant }) => taskOf(withVersion({ kind, size, variant }, version), mode);
  const [won, lost] = [wonRecord, lostRecord].map((of) => cached((task) => of(task, mode)));
  const offersAfter = (history) =>
    [taskForSkill(history, skill), nextTask(history)]
      .filter((offer) => skillOf(offer.id.kind, offer.mode) === skill)
      .map(({ id }) => id);

  // The book's size is offered after one small task, which may have been solved honestly.
  const [first] = offersAfter([]);
  let ways = [first, { ...first, size: 8 }].map((id) => ({ id, history: [], streak: [] }));
  const met = new Set();
  for (let at = 1; at <= most; at++) {
    const further = [];
    for (const { id, history, streak } of ways) {
      const task = played(id);
      const after = (record) => [
        ...history,
        { ...record, id, at, debut: { ...record.debut, at, counts: true } },
      ];
      const outcomes = [{ history: after(lost(task)), streak: [] }];
      const formulas = formulasFor([...streak, task]);
      if (formulas) {
        const outcome = { history: after(won(task)), streak: [...streak, task] };
        if (masteryOf(outcome.history, skill).level === 'mastered')
          return { at, formulas, tasks: outcome.streak.map((each) => encodeTaskId(each.id)) };
        outcomes.push(outcome);
      }
      for (const outcome of outcomes) {
        for (const next of offersAfter(outcome.history)) {
          const key = [...outcome.streak.map((each) => each.id), next].map(encodeTaskId).join();
          if (!met.has(key)) further.push({ ...outcome, id: next });
          met.add(key);
        }
      }
    }
    ways = further;
  }
  return null;
}
