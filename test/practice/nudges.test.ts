import { expect, test } from 'vitest';
import { guidanceOf } from '../../src/practice/attempts/guidance';
import { seededRandom } from '../../src/practice/variants/random';
import { often } from '../cases';
import { plainText } from './sample';
import { everyWayOfAsking, wrongAnswers } from './wrongAnswers';

const random = seededRandom('nudges');
const tasks = everyWayOfAsking();
const wrongOnes = tasks.flatMap((task) =>
  wrongAnswers(task, random).flatMap(({ turn, answer, mistakes }) =>
    mistakes.map((mistake) => {
      const story = { turn, events: [{ answer, mistakes }] };
      return { turn, answer, mistake, ...guidanceOf(story, mistake.fields[0]) };
    }),
  ),
);
const numbersIn = (text) => text.match(/\d+(,\d+)?/g) ?? [];

/** The numbers that a mistake's message may hold: where it is, and what the student wrote there. */
function ownNumbers({ turn, answer, mistake }) {
  const weightOf = (vertex) =>
    String(turn.table.find((row) => row.vertex === vertex).weight ?? 999).replace('.', ',');
  const { row, subject } = mistake;
  if (turn.form === 'choice') return [answer.vertex, weightOf(answer.vertex)];
  if (turn.form === 'table') {
    return [...numbersIn(subject), turn.marks.current, answer[`p${row}`], answer[`b${row}`]];
  }
  if (turn.marks.picked && turn.form === 'pick') {
    const [vertex] = numbersIn(subject);
    return [vertex, turn.marks.centres[answer[`m${vertex}`] ? 1 : 0]];
  }
  if (turn.form === 'pick') {
    return Object.keys(answer)
      .filter((name) => answer[name])
      .flatMap((name) => [name.slice(1), weightOf(name.slice(1))]);
  }
  return [
    ...(turn.marks.targets ?? []),
    answer.length?.replace('.', ','),
    ...Object.values(answer).flatMap((text) => text.split(',')),
  ];
}

test('over 1,000 variants, a first mistake gets a question that holds no number but the student’s own', () => {
  expect(tasks.length).toBeGreaterThan(often(1000));
  expect(new Set(wrongOnes.flatMap(({ mistake }) => mistake.kinds)).size).toBeGreaterThan(30);
  const leaks = wrongOnes.filter((wrongOne) => {
    const text = plainText(wrongOne.text);
    const own = ownNumbers(wrongOne);
    return (
      wrongOne.stage !== 1 ||
      !text.endsWith('?') ||
      numbersIn(text).some((number) => !own.includes(number))
    );
  });
  expect(leaks.slice(0, 3).map(({ text }) => plainText(text))).toEqual([]);
});

test('the question on a wrong Bk does not name the right one', () => {
  const onlyBk = wrongOnes.filter(
    ({ turn, mistake: { row, fields } }) =>
      turn.marks.current && fields.join() === `b${row}` && turn.solution[`b${row}`],
  );
  expect(onlyBk.length).toBeGreaterThan(often(1000));
  const leaks = onlyBk.filter(({ text, turn, mistake }) =>
    numbersIn(plainText(text)).includes(turn.solution[`b${mistake.row}`]),
  );
  expect(leaks.slice(0, 3).map(({ text }) => plainText(text))).toEqual([]);
});

test('every mistake can be put into words, and on screen only a weight from nowhere goes unnamed', () => {
  const texts = wrongOnes.flatMap(({ text, mistake }) =>
    [text, mistake.explanation].map(plainText),
  );
  expect(texts.filter((text) => /undefined|null|NaN|Infinity/.test(text)).slice(0, 3)).toEqual([]);
  const unnamed = wrongOnes
    .filter(({ turn, mistake }) => mistake.kinds.length === 0 && turn.points.length === 1)
    .map(({ mistake }) => mistake);
  expect(unnamed.filter(({ row, fields }) => fields[0] !== `p${row}`)).toEqual([]);
});
