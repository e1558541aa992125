import * as v from 'valibot';
import { beforeEach, expect, test, vi } from 'vitest';
import { checked } from '../../src/stored/format';
import { STORAGE_FAULTS } from './site';

const KEY = 'radial-routes:1:count';
const Count = checked(v.number());
let store;
const add = () => store.update('count', Count, (old) => (old ?? 0) + 1);

beforeEach(async () => {
  vi.resetModules();
  store = await import('../../src/components/ui/storage/store');
});

test.each(Object.keys(STORAGE_FAULTS))('with %s storage a value lasts in the page', (fault) => {
  STORAGE_FAULTS[fault]();
  expect([add(), add(), store.read('count', Count)]).toEqual([1, 2, 2]);
  expect([store.keysUnder('co'), store.hasUnsaved()]).toEqual([['count'], true]);
  store.remove('count');
  expect([store.read('count', Count), store.hasUnsaved()]).toEqual([null, false]);
});

test('once storage takes a refused value, the warning goes and the old value with it', () => {
  STORAGE_FAULTS.full();
  add();
  vi.unstubAllGlobals();
  add();
  expect([localStorage.getItem(KEY), store.read('count', Count)]).toEqual(['2', 2]);
  expect(store.hasUnsaved()).toBe(false);
});

test('a change starts from what another tab wrote', () => {
  add();
  localStorage.setItem(KEY, '7');
  expect(add()).toBe(8);
});

test.each(['{"at":', '"seven"'])('the damaged value %s is set aside, not overwritten', (text) => {
  localStorage.setItem(KEY, text);
  expect([store.read('count', Count), add()]).toEqual([null, 1]);
  expect(localStorage.getItem('radial-routes:damaged:count')).toBe(text);
});

test('a note that storage refuses brings no warning', () => {
  STORAGE_FAULTS.full();
  store.note('place', { beat: 2 });
  expect([store.readText('place'), store.hasUnsaved()]).toEqual([null, false]);
});

test('a listener hears this tab and the others, until it leaves', () => {
  const listener = vi.fn();
  const write = () => [add(), dispatchEvent(new StorageEvent('storage'))];
  const leave = store.subscribe(listener);
  write();
  leave();
  write();
  expect(listener).toHaveBeenCalledTimes(2);
});
