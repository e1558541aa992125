// What release 9591fb7 left in readers' links.
import { expect, test } from 'vitest';
import { buildRelief, tableAfter } from '../../src';
import { unpackLink } from '../../src/formats/labLink';
import { readLabState } from '../../src/formats/read/labState';
import { graphOf } from '../../src/networks/network';
import { formatNumber } from '../../src/text/numbers';
import released from '../fixtures/released/9591fb7.json';

test('a link to the lab opens at its step, with the same table', () => {
  const { lab } = released;
  const { network, source, step, unit } = readLabState(unpackLink(lab.link.split('#')[1]));
  expect({ source, step, unit }).toEqual({ source: lab.source, step: lab.step, unit: false });
  const relief = buildRelief(graphOf(network), source);
  expect(`Крок ${step} із ${relief.stepCount}`).toBe(lab.shown);
  expect(
    tableAfter(relief, step).map(({ vertex, checked, weight, predecessor }) => [
      vertex,
      checked ? '*' : '',
      formatNumber(weight ?? 999),
      predecessor ?? '',
    ]),
  ).toEqual(lab.table);
});
