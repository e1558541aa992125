import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ADDRESSES, decodeAssignment } from '../../src/classroom/assignment';
import { gradeWork } from '../../src/classroom/grade';
import { collect } from '../../src/classroom/inbox/collect';
import { takeApart } from '../../src/classroom/inbox/parts';
import { classSize, rosterOf } from '../../src/classroom/roster';
import { seededRandom } from '../../src/practice/variants/random';
import cases from '../fixtures/hand-ins/expected.json';
import { workbookOf } from '../formats/workbooks';
import { forged, handIn, SET } from './sample';

const [FIRST, SECOND] = [handIn(1, 'Аня'), handIn(2, 'Богдан', true)];
const OTHER = { ...SET, title: 'Тема 4' };
const linkTo = (code) => `https://example.org/teach/#${code}`;
const addedIn = ({ batches }) => batches.flatMap(({ works }) => works.map(({ code }) => code));
const batchOf = (assignment, code) => ({ assignment, works: [{ code }] });
const base64 = (text) => Buffer.from(text).toString('base64').replace(/.{76}/g, '$&\r\n');

const encoded = (type, text) =>
  `Content-Type: ${type}\r\nContent-Transfer-Encoding: base64\r\n\r\n${base64(text)}\r\n`;

async function take(content, known = [SET], kept = []) {
  return collect([await takeApart(content)], known, () => kept.map((code) => ({ code })));
}

test.each(cases)(
  '$file gives each student’s marks',
  async ({ file, assignment, students, must }) => {
    const known = assignment ? [decodeAssignment(assignment.split('=')[1]).assignment] : [];
    const { batches, problems } = await take(readFileSync(`test/fixtures/hand-ins/${file}`), known);
    const rows = batches.flatMap(({ assignment: own, works }) =>
      rosterOf(works.map(({ code }) => gradeWork(own, code)))
        .filter(({ stands }) => stands)
        .map((row) => ({ ...row, own })),
    );
    expect(rows).toHaveLength(students.length);
    for (const student of students) {
      const { number, earned, possible, own } = rows.find(({ name }) => name === student.name);
      expect([student.points].flat()).toContain(`${earned} із ${possible}`);
      expect([number, own.title]).toEqual([student.number, student.in ?? own.title]);
      expect(classSize(rows, own.students)).toBe(must.of ?? own.students);
    }
    expect(problems).toEqual(
      must.reports ? [expect.stringContaining(`№ ${must.reports} обрізано`)] : [],
    );
  },
);

const wrap = (width, end) => (text) => text.replace(new RegExp(`.{${width}}`, 'g'), `$&${end}`);
const ESCAPES = [
  (text) => text,
  (text) => `https://example.org/r?url=${encodeURIComponent(text)}&x=0`,
  (text) => encodeURIComponent(encodeURIComponent(text)).replaceAll('3D', '3d'),
  (text) =>
    encodeURIComponent(text).replace(/[._-]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`),
  (text) => text.replaceAll('=', '=3D'),
  (text) =>
    `https://urldefense.proofpoint.com/v2/url?u=${text
      .replace(/[-_:#=?]/g, (sign) => `-${sign.charCodeAt(0).toString(16).toUpperCase()}`)
      .replaceAll('/', '_')}&d=DwMFaQ`,
  (text) => text.replaceAll('=', '&#x3D;'),
  (text) => text.replace(/[._-]/g, '\\$&'),
];
const ENDS = [
  '\n',
  '\r\n',
  ' \n',
  '\n> ',
  '\r\n>> ',
  '\n\n',
  '=\r\n',
  '<br>\n&gt; ',
  '<wbr>',
  '\u200b',
];

test('a link is read however it is escaped and wherever it is broken', async () => {
  const random = seededRandom('mail');
  for (const escape of ESCAPES) {
    for (const end of ENDS) {
      for (let width = 20; width < 90; width += 1 + random.below(2)) {
        const text = [FIRST, SECOND].map((code) => wrap(width, end)(escape(linkTo(code))));
        const collected = await take(`${text[0]}\nThanks\n${text[1]}`);
        expect([addedIn(collected), collected.problems], text[0]).toEqual([[FIRST, SECOND], []]);
      }
    }
  }
});

test('a link cut anywhere after its mark is reported, and spoils no other', async () => {
  for (let length = 'work1='.length; length < FIRST.length; length++) {
    const collected = await take(`${linkTo(FIRST.slice(0, length))}\n${SECOND}`);
    expect(collected, String(length)).toMatchObject({ found: 2, damaged: 1 });
    expect(addedIn(collected)).toEqual([SECOND]);
  }
});

test('letters in base64 are read: a body, an attachment, a forwarded letter, a mailbox', async () => {
  const third = handIn(3, 'Віра');
  const mailbox = [
    'From a@example.org Mon Oct 12 14:00:00 2026\r\nMIME-Version: 1.0',
    encoded('text/plain; charset=utf-8', `Моя робота: ${linkTo(FIRST)}`),
    'From b@example.org Mon Oct 12 14:05:00 2026\r\nContent-Type: multipart/mixed; boundary=x\r\n',
    `--x\r\n${encoded('text/html', '<p>Добрий день!</p>')}--x`,
    `${encoded('application/octet-stream; name="w.txt"', linkTo(SECOND))}--x`,
    `${encoded('image/png; name="logo.png"', 'PNG')}--x`,
    `${encoded('application/octet-stream; name="a.eml"', encoded('text/plain', third))}--x`,
    `${encoded('application/zip; name="w.zip"', 'PK')}--x--`,
  ];
  const collected = await take(mailbox.join('\r\n'));
  expect(addedIn(collected)).toEqual([FIRST, SECOND, third]);
  expect(collected.problems).toEqual([
    expect.stringMatching(/^Рядок \d+, лист, вкладення «w.zip»: немає жодної роботи/),
  ]);
});

test('a damaged link in a quoted-printable letter with an attachment is reported once', async () => {
  const body = wrap(50, '=\r\n')(linkTo(SECOND.slice(0, -9)).replace('=', '=3D'));
  const letter = [
    'Content-Type: multipart/mixed; boundary=x\r\n',
    `--x\r\nContent-Transfer-Encoding: quoted-printable\r\n\r\n${body}`,
    `--x\r\n${encoded('image/png; name="logo.png"', 'PNG')}--x--`,
  ];
  expect(await take(letter.join('\r\n'))).toMatchObject({ found: 1, damaged: 1 });
});

test('a letter that cannot be opened is named, and spoils no other', async () => {
  const forwarded = (times) =>
    times > 0 ? encoded('message/rfc822', forwarded(times - 1)) : encoded('text/plain', SECOND);
  expect(addedIn(await take(forwarded(8)))).toEqual([SECOND]);
  const mailbox = [forwarded(9), `\nДобрий день!\n`, encoded('text/plain', FIRST)];
  const collected = await take(
    mailbox.map((letter) => `From a@example.org Mon Oct 12 14:00:00 2026\n${letter}`).join(''),
  );
  expect(addedIn(collected)).toEqual([FIRST]);
  expect(collected.problems).toEqual([
    expect.stringMatching(/^Рядок 1, лист.*: листи вкладено/),
    expect.stringMatching(/^Рядок \d+, лист: немає жодної роботи/),
  ]);
});

test('a form’s responses are read from a workbook, alone or in a letter', async () => {
  const rows = [
    ['Час', 'Посилання'],
    [46000.5, linkTo(FIRST)],
    [46000.6, linkTo(SECOND.slice(0, 60))],
  ];
  const workbook = workbookOf({ Відповіді: { rows } });
  expect(await take(workbook)).toMatchObject({
    batches: [batchOf(SET, FIRST)],
    problems: [expect.stringMatching(/^Рядок 3: роботу № 2 обрізано/)],
  });
  expect(addedIn(await take(encoded('application/zip; name="a.xlsx"', workbook)))).toEqual([FIRST]);
});

test('each link that a chat cut short is reported, beside any whole one', async () => {
  for (const length of [5, 6, 9, 12, 13, 15, 30]) {
    const cut = `${linkTo(SECOND.slice(0, length))}…`;
    const whole = [FIRST, handIn(2, 'Богдан')].map(linkTo);
    expect(await take(`${cut} ${whole.join(' ')}`), cut).toMatchObject({ found: 3, damaged: 1 });
  }
  const cut = `${linkTo(FIRST.slice(0, 12))}…`;
  expect(await take(`${cut}\n${cut}`)).toMatchObject({ damaged: 2 });
  expect(await take(`[${cut}](${linkTo(FIRST)})`)).toMatchObject({ found: 1, problems: [] });
});

test('works are counted as found and damaged, and only faults get a line', async () => {
  const cut = linkTo(SECOND.slice(0, 60));
  const chat = [
    `<a href="${linkTo(FIRST)}">${linkTo(FIRST.slice(0, 30))}…</a>`,
    `<a href="${cut}">${cut}</a>`,
    `ось (${SECOND}), і ще раз ${FIRST}.Дякую!`,
    linkTo(handIn(3, 'Віра').slice(0, -3)),
    'work2=abc',
  ];
  expect(await take(chat.join('\n'), [SET], [FIRST])).toEqual({
    batches: [{ assignment: SET, works: [{ code: FIRST }, { code: SECOND }] }],
    letters: 0,
    invitations: [],
    found: 5,
    damaged: 2,
    problems: [
      expect.stringMatching(/^Рядок 2: роботу № 2 обрізано.*Ціла робота з цим номером/),
      expect.stringMatching(/^Рядок 4: роботу № 3 обрізано.*Попросіть/),
      expect.stringMatching(/^Рядок 5: .*новішій версії/),
    ],
  });
});

test('other links are not taken for works', async () => {
  const text = `https://example.org/?Network2=ok&work3=1 homework1=done ${FIRST}`;
  expect(await take(text)).toMatchObject({ found: 1, problems: [] });
});

test('a file is named when it holds no work, or a work of an unknown assignment', () => {
  const files = [
    { file: 'а.txt', text: FIRST },
    { file: 'б.zip', text: 'PK' },
    { file: 'в.txt', text: `\n${handIn(2, 'Віра', false, OTHER)}` },
  ];
  expect(collect(files, [SET], () => [])).toMatchObject({
    batches: [batchOf(SET, FIRST)],
    problems: [
      expect.stringMatching(/^Файл «б.zip»: немає жодної роботи/),
      expect.stringMatching(/^Файл «в.txt», рядок 2: робота № 2 \(Віра\).*браузер не знає/),
    ],
  });
});

test('each work goes to the assignment that it answers, even if only a wrapped link tells of it', async () => {
  const stray = handIn(1, 'Аня', false, OTHER);
  const link = wrap(30, '\n> ')(encodeURIComponent(ADDRESSES.student(OTHER)));
  expect((await take([stray, link, SECOND].join('\n'))).batches).toEqual([
    batchOf(SET, SECOND),
    batchOf(OTHER, stray),
  ]);
  expect(await take(link)).toMatchObject({ batches: [{ assignment: OTHER }], problems: [] });
  expect((await take(stray, [])).batches).toEqual([]);
});

test('an assignment set again next term has the same variants and none of the old works', async () => {
  const again = { ...SET, issued: 1_800_000_000 };
  const work = handIn(1, 'Аня', false, again);
  expect(work.split('.')[2]).toBe(FIRST.split('.')[2]);
  expect((await take(`${FIRST} ${work} ${ADDRESSES.student(again)}`)).batches).toEqual([
    batchOf(SET, FIRST),
    batchOf(again, work),
  ]);
});

test('the limits are stated: on unpacked size, and on the number of hand-ins', async () => {
  expect((await take(forged(['x'.repeat(200_000), []]))).problems[0]).toContain(
    'після розпакування — 100 КБ',
  );
  const crowd = Array.from({ length: 1001 }, (_, at) =>
    forged([`Студент ${at}`, []], 1 + (at % 600)),
  );
  const collected = await take(crowd.join('\n'));
  expect([addedIn(collected).length, collected.problems]).toEqual([
    1000,
    [expect.stringMatching(/^Рядок 1001: .*межа — 1\s000/)],
  ]);
});
