import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toClassCsv } from '../../src/classroom/classTable';
import { withGuard, withoutGuard } from '../../src/formats/spreadsheet';
import { toCsv } from '../../src/formats/write/network';
import { cleanName } from '../../src/networks/names';
import { cases } from '../cases';

const names = fc
  .array(fc.constantFrom('Іван', '6*7', ...`,;| "'=+-@`), { minLength: 1, maxLength: 8 })
  .map((pieces) => cleanName(pieces.join('')));
const MARKS = { number: 1, earnedByTask: [1], earned: 1, possible: 1, mistakes: [], remarks: [] };

test.each([
  ['the class table', (name) => toClassCsv({ count: 1, students: 1 }, [{ ...MARKS, name }])],
  ['a network', (name) => toCsv({ vertices: [], edges: [{ from: name, to: name, weight: 1.5 }] })],
])('no cell of %s starts a formula, whichever separator cuts it', (_, write) => {
  fc.assert(
    fc.property(names, fc.constantFrom(...',;| '), (name, separator) => {
      const cells = write(name).split('\r\n')[1].split(separator);
      expect(cells.filter((cell) => /^ *"{0,2}[=+@-]./.test(cell))).toEqual([]);
    }),
    { seed: 1, numRuns: cases(5000) },
  );
});

test('a guarded name is read back as it was, and an ordinary one needs no guard', () => {
  fc.assert(
    fc.property(names, (name) => withoutGuard(withGuard(name)) === name),
    { seed: 1, numRuns: cases(20_000) },
  );
  const plain = ['Київ - Львів', 'Івано-Франківськ', 'Коваль, Олена'];
  expect(plain.map(withGuard)).toEqual(plain);
});
