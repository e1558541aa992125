import { expect, test } from 'vitest';
import { BOOK_NETWORK } from '../../src/networks/ready/book';
import { drawNetwork } from '../../src/networks/picture/drawing';
import { overlap } from '../../src/networks/picture/geometry';
import { UKRAINE } from '../../src/networks/ready/ukraine';
import { blemishes } from './legible';

test('Fig. 2.3 is drawn with nothing in the way', () => {
  expect(blemishes(BOOK_NETWORK)).toEqual([]);
});

test('no label covers another on the map of Ukraine', () => {
  expect(blemishes(UKRAINE, 4).filter((blemish) => blemish.includes('covers'))).toEqual([]);
});

test('the check itself sees a crossing and a covered label', () => {
  const places = [
    [0, 0],
    [30, 30],
    [0, 30],
    [30, 0],
  ].map(([x, y], at) => ({ name: `${at}`, x, y }));
  const found = blemishes({
    places,
    edges: [
      { from: '0', to: '1', weight: 1 },
      { from: '2', to: '3', weight: 1 },
    ],
  });
  expect(found).toEqual(
    expect.arrayContaining(['roads 1 and 0 cross', 'weight 1 covers weight 0']),
  );
});

test.each([
  [100, 0],
  [0, 100],
  [70, 70],
])('opposite one-way roads keep both labels apart (%d, %d)', (x, y) => {
  const { roads } = drawNetwork({
    places: [
      { name: 'A', x: 0, y: 0 },
      { name: 'B', x, y },
    ],
    edges: [
      { from: 'A', to: 'B', weight: 1234.5, oneWay: true },
      { from: 'B', to: 'A', weight: 7, oneWay: true },
    ],
  });
  expect(overlap(roads[0].label, roads[1].label)).toBe(false);
  expect(roads.map(({ arrow }) => typeof arrow)).toEqual(['string', 'string']);
});

test('a drawing that keeps no room for weights is no larger than its vertices need', () => {
  const network = {
    places: [
      { name: '1', x: 0, y: 0 },
      { name: '2', x: 100, y: 80 },
    ],
    edges: [{ from: '1', to: '2', weight: 4 }],
  };
  expect(drawNetwork(network, 0).bounds).toMatchObject({ width: 142, height: 122 });
  expect(drawNetwork(network).bounds.height).toBeGreaterThan(122);
});
