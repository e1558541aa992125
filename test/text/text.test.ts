import { expect, test } from 'vitest';
import { buildRelief, createGraph } from '../../src/algorithm';
import { noWeightSign } from '../../src/text/notation';
import { formatNumber, parseWeight } from '../../src/text/numbers';
import { counted, listed } from '../../src/text/plural';

test.each([
  ['2,5', 2.5],
  ['2.50', 2.5],
  [' 7 ', 7],
  ['2, 5', 2.5],
  [',5', 0.5],
  ['3,', 3],
  ['1 020', 1020],
  ['0', 0],
  ['0,1000000', 0.1],
])('«%s» is the weight %d', (typed, weight) => expect(parseWeight(typed)).toEqual({ weight }));

test.each([
  ['', 'порожнє'],
  ['abc', 'не число'],
  [',', 'не число'],
  ['1 2', 'не число'],
  ['1e3', 'не число'],
  ['−1', 'від’ємною'],
  ['9999999999', 'межа'],
  ['0,1234567', 'шість'],
])('«%s» is refused with its cause', (typed, cause) =>
  expect(parseWeight(typed).problem).toContain(cause),
);

test('numbers have a decimal comma and no exponent', () => {
  expect([2.5, 0.000001, 1249].map(formatNumber)).toEqual(['2,5', '0,000001', '1249']);
});

test('a count takes its plural form', () => {
  const forms = ['крок', 'кроки', 'кроків'];
  expect([1, 2, 5, 11, 21, 50000].map((n) => counted(n, forms).replaceAll('\u00a0', ' '))).toEqual([
    '1 крок',
    '2 кроки',
    '5 кроків',
    '11 кроків',
    '21 крок',
    '50 000 кроків',
  ]);
  expect(listed(['1', '3', '7'])).toBe('1, 3 та 7');
});

test('999 gives way to ∞ once a weight reaches it', () => {
  const sign = (weight) =>
    noWeightSign(buildRelief(createGraph({ edges: [{ from: 'A', to: 'B', weight }] }), 'A'));
  expect([998.9, 999].map(sign)).toEqual(['999', '∞']);
});
