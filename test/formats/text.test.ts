import { expect, test } from 'vitest';
import { readGraph } from '../../src';
import { decodeText } from '../../src/formats/text';
import { orFault } from '../../src/formats/read/ReadError';

const CP1251 = new TextDecoder('windows-1251').decode(Uint8Array.from(Array(256).keys()));
const ENCODERS: Record<string, (text: string) => Uint8Array> = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16LE with a mark': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16BE with a mark': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'Windows-1251': (text) => Uint8Array.from(text, (letter) => CP1251.indexOf(letter)),
};
const SAMPLES = [
  '',
  'А Б 4',
  'Я;Є;1',
  'І;Ї;7',
  '1 2 4\n2 3 1',
  '1–2 4\n2–3 5',
  'A B 1\nВ C 2',
  'MZ A 3',
  'Рівне;Сімферополь;9',
  'Р–С 4\nС–Т 2',
  '№;u;v;w\n1;1;2;4',
  'Київ;Ніжин;150\r\n',
  'Кам’янка;Їжаківка;3',
  '\tА\tБ\nА\t0\t2\nБ\t2\t0',
  `${'1 2 4\n'.repeat(50_000)}Київ 2 4`,
];

test.each(Object.entries(ENCODERS))('text in %s comes back as it was', (_, encode) => {
  expect(SAMPLES.filter((text) => decodeText(encode(text)).text !== text)).toEqual([]);
});

test.each([
  'Київ;Ніжин;150\nНіжин;Суми;200\nСуми;Кам’янка;7',
  '\ufeffКиїв;Ніжин;150\nНіжин;Суми;200',
  'А Б 4\nБ В 2',
  '1–2 4\n2–3 5\n3–4 1\n4–5 2\n1–5 9',
])(
  'any one damaged byte of %j in UTF-8 is refused, or read with a note on the encoding',
  (text) => {
    const sound = Buffer.from(text);
    for (let at = 0; at < sound.length; at++) {
      const read = orFault(() => readGraph(Uint8Array.from(sound).with(at, 0xff)));
      expect(read.notes?.join() ?? read.message).toMatch(/Windows-1251|^Рядок \d/);
    }
  },
);
