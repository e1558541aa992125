import { expect, test } from 'vitest';
import { finalTable, turningWeights } from '../../src/algorithm';
import { withWeight } from '../../src/networks/network';
import { bookSetup } from '../../src/networks/ready/book';
import { UKRAINE } from '../../src/networks/ready/ukraine';
import { reliefOf } from '../../src/networks/setup';
import { tellChange, tellCrossing, tellTurnings } from '../../src/text/changes';
import { plainText } from '../../src/text/rich';
import { EDITS } from '../lessons/edits';

const BOOK = bookSetup(false);
const words = (text) => plainText(text).replace(/\s+/g, ' ');
const weighing = (setup, edge, weight) =>
  reliefOf({ ...setup, network: withWeight(setup.network, edge, weight) });

test.each([
  [4, 6, true, 'Вага перейшла межу 5.'],
  [4, 10, true, 'Вага перейшла межі 5 та 9.'],
  [10, 6, true, 'Вага перейшла межу 9.'],
  [
    4,
    5,
    true,
    'На межі 5 шляхи до вершин 5 та 8 цим ребром і в об’їзд однакові завдовжки. Беремо знайдений першим.',
  ],
  [
    6,
    9,
    false,
    'На межі 9 шляхи до вершини 6 цим ребром і в об’їзд однакові завдовжки. Беремо знайдений першим.',
  ],
  [5, 4, true, 'На межі 5 шляхи були однакові завдовжки.'],
  [6, 8, false, ''],
])('edge 4–6 from %d to %d', (from, to, rerouted, told) => {
  expect(words(tellCrossing(turningWeights(reliefOf(BOOK), 5), [from, to], rerouted))).toBe(told);
});

test('the slider says beforehand where the routes change, or that they never do', () => {
  expect(words(tellTurnings(turningWeights(reliefOf(BOOK), 5)))).toContain('перейде межі 5 та 9');
  expect(words(tellTurnings({ turnings: [], needed: true }))).toContain('ті самі');
});

test('an edit names the vertices with a new predecessor, or else those with a new weight', () => {
  const met = new Set();
  for (const [at, setup] of EDITS.slice(0, 300).entries()) {
    const [before, now] = [reliefOf(setup), weighing(setup, at % 10, at % 7)];
    const [old, table] = [before, now].map(finalTable);
    const differing = (field) => table.filter((row, index) => row[field] !== old[index][field]);
    const [rerouted, reweighed] = ['predecessor', 'weight'].map(differing);
    const told = words(tellChange(before, now));
    const rows = rerouted.length > 0 ? rerouted : reweighed;
    const named = [...told.matchAll(/(?:[Дд]о (?:вершини )?|вага вершини )(\d)/g)].map(
      ([, vertex]) => vertex,
    );
    const others = Number(/рядки ще (\d)/.exec(told)?.[1] ?? 0);
    expect(named, told).toEqual(rows.slice(0, rows.length - others).map(({ vertex }) => vertex));
    for (const { vertex, predecessor } of rerouted.slice(0, named.length)) {
      const way = predecessor === setup.source ? 'напряму' : `через (вершину )?${predecessor}`;
      expect(told).toMatch(new RegExp(`о (вершини )?${vertex} (тепер їдемо|—) ${way}`));
    }
    met.add(rerouted.length > 0 ? 'routes' : reweighed.length > 0 ? 'weights' : told);
  }
  expect([...met].sort()).toEqual(['routes', 'weights', 'Шляхи та їхні протяжності не змінилися.']);
});

test('a change to many cities is told briefly, and their names are not declined', () => {
  const setup = { network: UKRAINE, source: 'Київ', unit: false };
  const told = words(tellChange(reliefOf(setup), reliefOf({ ...setup, unit: true })));
  expect(told).toMatch(/^(?:[Дд]о вершини [^,]+[,.] ){3}Змінилися рядки ще \d+ вершин\.$/);
});
