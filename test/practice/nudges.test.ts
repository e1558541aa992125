import { expect, test } from 'vitest';
import { guidanceOf } from '../../src/practice/guidance';
import { fieldsOf } from '../../src/practice/turns/fields';
import { seededRandom } from '../../src/practice/variants/random';
import { explain } from '../../src/practice/wording/explain';
import { often } from '../cases';
import { plainText } from './sample';
import { everyWayOfAsking, wrongAnswers } from './wrongAnswers';

const random = seededRandom('nudges');
const tasks = everyWayOfAsking();
const slips = tasks.flatMap((task) =>
  wrongAnswers(task, random).flatMap(({ turn, answer, findings }) =>
    findings.map((finding) => {
      const story = { turn, events: [{ answer, findings }] };
      return { turn, answer, finding, ...guidanceOf(story, fieldsOf(finding)[0]) };
    }),
  ),
);
const numbersIn = (text) => text.match(/\d+(,\d+)?/g) ?? [];

/** The numbers that a slip's message may hold: where it is, and what the student wrote there. */
function ownNumbers({ turn, answer, finding }) {
  const weightOf = (vertex) =>
    String(turn.table.find((row) => row.vertex === vertex).weight ?? 999).replace('.', ',');
  switch (finding.about) {
    case 'choice':
      return [answer.vertex, weightOf(answer.vertex)];
    case 'row': {
      const row = finding.given.vertex;
      return [row, turn.marks.current, answer[`p${row}`], answer[`b${row}`]];
    }
    case 'contradiction':
      return [
        String(finding.number),
        finding.given.vertex,
        answer[`p${finding.given.vertex}`],
        answer[`b${finding.given.vertex}`],
      ];
    case 'final':
      return Object.keys(answer)
        .filter((name) => answer[name])
        .flatMap((name) => [name.slice(1), weightOf(name.slice(1))]);
    case 'depot':
      return [
        finding.vertex,
        answer[`m${finding.vertex}`] ? turn.marks.centres[1] : turn.marks.centres[0],
      ];
    default:
      return [
        ...(turn.marks.targets ?? []),
        answer.length?.replace('.', ','),
        ...Object.values(answer).flatMap((text) => text.split(',')),
      ];
  }
}

test('over 1,000 variants, a first slip gets a question that holds no number but the student’s own', () => {
  expect(tasks.length).toBeGreaterThan(often(1000));
  expect(new Set(slips.map(({ finding }) => finding.about)).size).toBe(12);
  const leaks = slips.filter((slip) => {
    const text = plainText(slip.text);
    const own = ownNumbers(slip);
    return (
      slip.stage !== 1 ||
      !text.endsWith('?') ||
      numbersIn(text).some((number) => !own.includes(number))
    );
  });
  expect(leaks.slice(0, 3).map(({ text }) => plainText(text))).toEqual([]);
});

test('the question on a wrong Bk does not name the right one', () => {
  const onlyBk = slips.filter(
    ({ finding: { about, given, right } }) =>
      about === 'row' && given.weight === right.weight && right.predecessor,
  );
  expect(onlyBk.length).toBeGreaterThan(often(1000));
  const leaks = onlyBk.filter(({ text, finding }) =>
    numbersIn(plainText(text)).includes(finding.right.predecessor),
  );
  expect(leaks.slice(0, 3).map(({ text }) => plainText(text))).toEqual([]);
});

test('every slip can be put into words, and only a weight from nowhere goes unnamed', () => {
  const texts = slips.flatMap(({ text, finding }) => [text, explain(finding)].map(plainText));
  expect(texts.filter((text) => /undefined|null|NaN|Infinity/.test(text)).slice(0, 3)).toEqual([]);
  const unnamed = slips.map(({ finding }) => finding).filter(({ causes }) => causes.length === 0);
  expect(unnamed.filter(({ given, right }) => !right || given.weight === right.weight)).toEqual([]);
});
