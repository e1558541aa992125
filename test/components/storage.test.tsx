import { expect, onTestFinished, test, vi } from 'vitest';
import { field, open, openTab, restore, STORAGE_FAULTS, textOf, user, wakeTabs } from './site';
import { solve, turnsOf } from './student';

test.each(Object.keys(STORAGE_FAULTS))('a task can be solved with %s storage', async (fault) => {
  STORAGE_FAULTS[fault]();
  await open('/practice?task=1-routes-5-1');
  await solve(turnsOf('1-routes-5-1'));
  expect(textOf()).toContain('3 бали із 3');
  expect(textOf()).toContain('Браузер не дає зберегти дані');
});

test('damaged records and a second tab wipe nothing', async () => {
  restore({
    'radial-routes:1:task:1-unit-5-9': '{"at":1,"solved":true,"mistakes":[]}',
    'radial-routes:1:task:1-weight-5-1': '{"at":',
    'radial-routes:1:attempt:training:1-weight-5-1': '{"answers":7}',
  });
  const progress = (await open('/practice')).getByRole('main');
  await solve(turnsOf('1-weight-5-1'), await openTab('/practice?task=1-weight-5-1'));
  expect(textOf(progress)).toContain('Розв’язано завдань: 1');
  wakeTabs();
  expect(textOf(progress)).toContain('Розв’язано завдань: 2');
  expect(localStorage.getItem('radial-routes:damaged:task:1-weight-5-1')).toBe('{"at":');
});

test('persistent storage is asked for once there is work, and only once', async () => {
  const persist = vi.fn(async () => true);
  Object.defineProperty(navigator, 'storage', { value: { persist }, configurable: true });
  onTestFinished(() => void delete navigator.storage);
  await open('/practice/?task=1-routes-5-9');
  expect(persist).toHaveBeenCalledTimes(0);
  await user.type(field('Шлях'), '1,2');
  expect(persist).toHaveBeenCalledTimes(1);
});
