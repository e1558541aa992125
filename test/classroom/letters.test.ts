import { expect, test } from 'vitest';
import { ADDRESSES } from '../../src/classroom/assignment';
import { collect } from '../../src/classroom/inbox/collect';
import { takeApart } from '../../src/classroom/inbox/parts';
import { seededRandom } from '../../src/practice/variants/random';
import { cases } from '../cases';
import { forged, SET } from './sample';

const START = Date.UTC(2026, 9, 12);
const dateOf = (number) => START + number * 60_000;
const take = async (content) => collect([await takeApart(content)], [SET], () => []);
const escaped = (byte) =>
  byte > 126 || byte === 61 ? `=${byte.toString(16).toUpperCase()}` : String.fromCharCode(byte);

const ENCODINGS = {
  base64: (bytes) => bytes.toString('base64').replace(/.{76}/g, '$&\n'),
  'quoted-printable': (bytes) =>
    [...bytes]
      .map(escaped)
      .join('')
      .replace(/(?:=..|.){25}/g, '$&=\n'),
  '8bit': String,
};

/** A body is its headers and its text. */
function leaf(random, text, ...headers) {
  const encoding = random.pick(Object.keys(ENCODINGS));
  return [
    [...headers, `Content-Transfer-Encoding: ${encoding}`],
    ENCODINGS[encoding](Buffer.from(text)),
  ];
}
const written = (random, [headers, text]) => `${random.shuffle(headers).join('\n')}\n\n${text}\n`;

function multipart(random, ...bodies) {
  const boundary = `--=_Part:${random.below(1e6)}`;
  const parts = bodies.map((body) => `--${boundary}\n${written(random, body)}`);
  return [
    [`Content-Type: multipart/mixed;\n\tboundary="${boundary}"`],
    `${parts.join('')}--${boundary}--`,
  ];
}

const plain = (random, text) => leaf(random, text, 'Content-Type: text/plain; charset=utf-8');
const FILE = 'Content-Disposition: attachment; filename="work.txt"';
const QUOTE = 'From: teacher@example.org\nDate: 1 Oct 2026\nSubject: Task\n\nDo it.';
const BODIES = [
  plain,
  (random, text) => plain(random, `${text}\n\n${QUOTE}`),
  (random, text) =>
    multipart(
      random,
      plain(random, text),
      leaf(random, `<p>${text}</p>`, 'Content-Type: text/html'),
    ),
  (random, text) =>
    multipart(random, plain(random, 'Ось.'), leaf(random, text, 'Content-Type: text/plain', FILE)),
];

function letterOf(random, number, text) {
  const [own, body] = random.pick(BODIES)(random, text);
  const optional = [
    'Return-Path: <relay@example.org>',
    'Received: from a.example.org\n by b.example.org',
    'MIME-Version: 1.0',
    'Subject: =?UTF-8?B?0KDQvtCx0L7RgtCw?=',
    `X-Spam-Report: ${'clean\n '.repeat(40)}end`,
  ];
  const headers = [
    `From: <s${number}@example.org>`,
    `Date: ${new Date(dateOf(number)).toUTCString()}`,
    ...optional.filter(() => random.below(2) === 0),
    ...own,
  ];
  const inCase = random.pick([String, (name) => name.toLowerCase()]);
  return written(random, [headers.map((header) => header.replace(/^[^:]+/, inCase)), body]);
}

const BUNDLES = [
  (_, letters) => letters.join(''),
  (_, letters) => `Ось листи:\n\n${letters.join('\n-----\n')}`,
  (_, letters) =>
    letters.map((letter) => `From a@example.org Mon Oct 12 14:00:00 2026\n${letter}\n`).join(''),
  (random, letters) =>
    written(
      random,
      multipart(random, ...letters.map((letter) => [['Content-Type: message/rfc822'], letter])),
    ),
];
const FORMS = [
  String,
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
];

test('however letters are headed, encoded and bundled, each gives its work or is named', async () => {
  const random = seededRandom('letters');
  for (let run = 0; run < cases(300); run++) {
    const students = random.shuffle([1, 2, 3, 4, 5, 6]).map((number) => {
      const code = forged([`Студент ${run}`, []], number);
      const link = `https://example.org/teach/#${code}`;
      const other = random.pick(['Забув.', link.slice(0, -9), ADDRESSES.student(SET)]);
      const hasWork = random.below(3) > 0;
      const letter = letterOf(random, number, `Добрий день!\n${hasWork ? link : other}`);
      return { number, code, hasWork, letter };
    });
    const letters = students.map(({ letter }) => letter);
    const text = random
      .pick(BUNDLES)(random, letters)
      .replaceAll('\n', random.pick(['\n', '\r\n', '\r']));
    const { batches, problems, invitations } = await take(random.pick(FORMS)(text));

    const works = students.filter(({ hasWork }) => hasWork);
    expect(
      batches.flatMap((batch) => batch.works),
      text,
    ).toEqual(works.map(({ code, number }) => ({ code, sent: dateOf(number) })));
    const report = [...problems, ...invitations].join('\n');
    expect(
      students.map(({ number }) => !report.includes(`s${number}@example.org`)),
      text,
    ).toEqual(students.map(({ hasWork }) => hasWork));
  }
});

test('a letter is named by its line, subject and sender, and a large class loses no name', async () => {
  const letter =
    'From: =?UTF-8?B?0JDQvdGP?= <a@example.org>\nSubject: Hi\nMIME-Version: 1.0\n\n.\n';
  const { letters, problems } = await take(letter.repeat(600));
  expect([letters, problems.length, problems[1]]).toEqual([
    600,
    600,
    'Рядок 6, лист «Hi» (Аня, a@example.org): немає жодної роботи.',
  ]);
});

test('a work that a later letter repeats keeps its first date', async () => {
  const random = seededRandom('dates');
  const code = forged(['Аня', []]);
  const { batches } = await take([3, 1, 2].map((at) => letterOf(random, at, code)).join(''));
  expect(batches[0].works).toEqual([{ code, sent: dateOf(1) }]);
});

test('letters that are copied with only their sender and date are told apart too', async () => {
  const bare = (text, at) =>
    `From: s${at}@example.org\nDate: ${new Date(dateOf(at)).toUTCString()}\n\n${text}\n`;
  const code = forged(['Аня', []]);
  expect(await take(['Забув.', code].map(bare).join(''))).toMatchObject({
    batches: [{ works: [{ code, sent: dateOf(1) }] }],
    problems: [expect.stringContaining('s0@example.org')],
  });
});
