import { expect, test } from 'vitest';
import { neighboursOf } from '../../src/algorithm';
import { drawLegibly, magnificationAt } from '../../src/networks/picture/crowded';
import { overlap } from '../../src/networks/picture/geometry';
import { shortNames } from '../../src/networks/names';
import { graphOf } from '../../src/networks/network';
import { UKRAINE } from '../../src/networks/ready/ukraine';
import { frameOf } from '../../src/networks/ready/ukraineMap';

const SCALES = [0.2, 0.27, 0.4, 0.65, 0.79, 1.5];

test.each(SCALES)('at %s pixels to a unit a label is at least 11 px high', (scale) => {
  expect(14 * scale * magnificationAt(scale)).toBeGreaterThanOrEqual(11);
});

test.each(SCALES.slice(1, 4))(
  'at %s no labels collide, and the vertex being checked is named',
  (scale) => {
    const fitting = {
      frame: frameOf(UKRAINE, 4),
      magnification: magnificationAt(scale),
      weightDigits: 4,
    };
    const drawingFor = drawLegibly(UKRAINE, fitting);
    for (const { name: current } of UKRAINE.places) {
      const targets = neighboursOf(graphOf(UKRAINE), current).map(({ vertex }) => vertex);
      const { vertices, roads } = drawingFor({ current, targets });
      const named = vertices.filter(({ hides }) => hides !== 'label');
      const boxes = [...named, ...roads.filter(({ hidden }) => !hidden)].map(({ label }) => label);
      expect(boxes.filter((a) => boxes.some((b) => a !== b && overlap(a, b)))).toEqual([]);
      expect(named.map(({ name }) => name)).toContain(current);
    }
  },
);

test('a long name keeps its start and its end', () => {
  expect(shortNames(['Івано-Франківськ', 'Відділення поштового зв’язку № 125'])).toEqual([
    'Івано-Франківськ',
    'Відділення…№ 125',
  ]);
});

test('no two names are shortened alike', () => {
  const offices = ['1', '2', '12'].map((number) => `Відділення №${number} Київ центр`);
  expect(shortNames(offices)).toEqual([
    'Відділення…№1 Киї…',
    'Відділення…№2 Киї…',
    'Відділення…№12 Ки…',
  ]);
  const twins = ['аа', 'аб', 'ба'].map(([one, two]) => `Відділення ${one} поштове ${two} у центрі`);
  expect(new Set(shortNames(twins)).size).toBe(3);
});
