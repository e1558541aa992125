import { act, fireEvent, screen, within } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { button, field, open, press, textOf, user } from './site';

function scrub(player, end) {
  const scrubber = field('Перемотування', within(player));
  fireEvent.change(scrubber, { target: { value: scrubber[end] } });
}

async function openPlayer() {
  await open('/lessons/example/');
  await press(button('Відтворити весь алгоритм'));
  const dialog = within(await screen.findByRole('dialog'));
  const player = await dialog.findByRole('region', { name: 'Програвач алгоритму' });
  scrub(player, 'min');
  return player;
}

const wait = (time) => act(() => vi.advanceTimersByTimeAsync(time));

test('blocks, the scrubber and another source', async () => {
  const node = await openPlayer();
  const player = within(node);
  const status = () => textOf(player.getByRole('status'));
  await user.selectOptions(field('Режим', player), 'blocks');
  await press(player.getByRole('tab', { name: 'Блок-схема' }));
  const next = button('Далі', player);
  for (const block of ['2', '3', '4', '5', '6', '3']) {
    await press(next);
    expect(node.querySelector('[data-block][data-lit]').dataset.block).toBe(block);
  }
  scrub(node, 'max');
  expect(status()).toContain('Крок 7 із 7 · блок 8');
  await user.selectOptions(field('Режим', player), 'steps');
  await user.selectOptions(field('Початок', player), '5');
  await press(button('Спочатку', player));
  expect(status()).toContain('Початкова вершина 5');
});

test('playing pauses between steps, and stops at the end', async () => {
  const node = await openPlayer();
  vi.useFakeTimers();
  fireEvent.click(button('Відтворити', within(node)));
  await wait(2000);
  expect(textOf(node)).toContain('Крок 1 із 7');
  await wait(700);
  expect(textOf(node)).toContain('Крок 2 із 7');
  for (let step = 3; step <= 8; step++) await wait(2700);
  expect(textOf(node)).toContain('Крок 7 із 7');
  expect(button('Відтворити', within(node))).toBeTruthy();
});
