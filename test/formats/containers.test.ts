import { deflateSync, strToU8 } from 'fflate';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readGraph } from '../../src';
import { unpackLink } from '../../src/formats/labLink';
import { EMPTY_LAB, writeLabState } from '../../src/formats/labState';
import { decodeNotebook, encodeNotebook } from '../../src/formats/notebookLink';
import { readLabState } from '../../src/formats/read/labState';
import { bookSetup } from '../../src/networks/ready/book';

const LINK_1 =
  'net1=TY5NDsIgEEb3HGPWaKxJN1zEhXFB2mklEcYM4E8a7qA380gOGpJu2Lz3PmaBidjbBAbYjs5eNkw5YQQNN-ToKIDpNETKPKBIn7eQHJwEiTMKSXitiqp-coOk5qgWCNb__Jf4DzA7DU95i16hOiWo6_6wL-okMzjObWNi8m0jUUvu6Oaz_L_f9hoo4MFKXI-Rvqgv';

test('a version 1 lab link opens whole', () => {
  expect(readLabState(unpackLink(LINK_1))).toEqual({
    network: {
      places: [
        { name: 'А', x: 0, y: 0 },
        { name: 'Б', x: 110, y: 5 },
      ],
      edges: [{ from: 'А', to: 'Б', weight: 2.5, oneWay: true }],
    },
    source: 'Б',
    unit: true,
    step: 1,
  });
  expect(readLabState(writeLabState(EMPTY_LAB))).toEqual(EMPTY_LAB);
});

test('a link cut anywhere is refused, never half read', () => {
  for (let length = 5; length < LINK_1.length - 2; length++) {
    expect(() => readLabState(unpackLink(LINK_1.slice(0, length)))).toThrow(
      expect.objectContaining({ name: 'ReadError' }),
    );
  }
  const link = encodeNotebook(bookSetup(true));
  expect(decodeNotebook(link)).toEqual(bookSetup(true));
  expect(
    [...link].map((_, length) => decodeNotebook(link.slice(0, length))).filter(Boolean),
  ).toEqual([]);
  expect(() => unpackLink('net2=abc')).toThrow('новішій версії');
});

test('a link that unpacks past the limit is refused, with the limit', () => {
  const packed = deflateSync(strToU8(' '.repeat(11 * 2 ** 20)));
  expect(() => unpackLink(`net1=${Buffer.from(packed).toString('base64url')}`)).toThrow(
    'межа — 10 МБ',
  );
});

test('every example of /reference/formats is read', () => {
  const examples = [
    ...readFileSync('docs/reference/formats.mdx', 'utf8').matchAll(/```\w+\n(.*?)```/gs),
  ];
  expect(examples.map(([, text]) => readGraph(text).graph.edges.length)).toEqual([
    2, 2, 2, 2, 2, 1,
  ]);
});
