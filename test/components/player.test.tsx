// The stage under a timeline, on the player's page.
import { act, fireEvent, screen, within } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { readLabState } from '../../src/formats/read/labState';
import { unpackLink } from '../../src/formats/labLink';
import book from '../fixtures/book-tables.json';
import {
  button,
  cellsOf,
  field,
  fill,
  loaded,
  open,
  press,
  reload,
  tab,
  textOf,
  user,
} from './site';

const all = (selector) => [...document.querySelectorAll(`[data-part=picture] ${selector}`)];
const one = (selector) => all(selector)[0];
const weights = () => all('[data-edge]').map(textOf);
/** The edges in one state, each from the vertex that its route leaves. */
const roads = (state) =>
  all('[data-state]:not([data-vertex])').flatMap(({ dataset }, at) => {
    const ends = all('[data-edge]')[at].dataset.edge.split('–');
    return dataset.state === state
      ? (dataset.leads === 'from' ? ends.reverse() : ends).join('')
      : [];
  });
const words = () => textOf(screen.getByRole('status'));
const caption = () => textOf(document.querySelector('[data-part=head] strong'));
const table = () => cellsOf(screen.getByRole('table'));
const timeline = () => screen.getByRole('slider', { name: 'Порядок перевірки вершин' });
const slider = () => screen.getByRole('slider', { name: /^Повзунок/ });
const slide = (value) => fireEvent.change(slider(), { target: { value } });
const turnSwitch = () => press(screen.getByRole('switch'));
const printed = (rows) =>
  rows.map(({ vertex, checked, weight, from }) => [
    vertex,
    checked ? '*' : '',
    String(weight ?? 999),
    from ?? '',
  ]);

describe('stepping', () => {
  test.each(['weighted', 'unit'])('«Далі» goes through the book’s %s tables', async (run) => {
    await open('/play/');
    if (run === 'unit') {
      await turnSwitch();
      await press(button('Готово'));
    }
    const { tables, routes } = book[run];
    expect(textOf(timeline())).toBe(`${tables.map(({ checks }) => checks ?? 0).join('')}✓`);
    for (const { number, rows, checks } of tables) {
      expect(textOf(screen.getByRole('tab', { selected: true }))).toBe(`Таблиця ${number}`);
      expect(table()).toEqual(printed(rows));
      expect(one('[data-mark=current]')?.dataset.vertex).toBe(checks ?? undefined);
      await press(button('Далі'));
    }
    expect(table().map(([route]) => route.replace(/ є ще.*/, ''))).toEqual(routes);
    await press(button('Спочатку'));
    expect(caption()).toContain('Крок 0');
  });

  test('routes point away from the start, and a refused sum stays in view', async () => {
    await open('/play/?step=2');
    expect(roads('final')).toEqual(['43']);
    expect(roads('provisional')).toEqual(['31', '46', '47']);
    expect(all('[data-note]').map(textOf)).toEqual(['3 < 4 ✓']);
    await open('/play/?step=7');
    expect(roads('refused')).toEqual(['25']);
    expect(textOf(one('[data-verdict=refused]'))).toBe('10 > 9 ✕');
    await open('/play/?step=7&net=1_4_w_4-1-4-2-2-4-3-3-2-4_e');
    expect(textOf(one('[data-verdict=refused]'))).toBe('9 = 9 ✕');
  });

  test('999 is on the graph only while the words speak of it', async () => {
    await open('/play/?move=0&net=1_4_u_4-1-4-3-2-4-3-3-2-4_e');
    const seen = new Set();
    while (screen.queryByRole('button', { name: 'Далі' })) {
      const isDrawn = all('[data-vertex]').map(textOf).join().includes('999');
      if (isDrawn) expect(words()).toContain('999');
      seen.add(isDrawn);
      fireEvent.click(button('Далі'));
    }
    expect(seen.size).toBe(2);
  });

  test('by blocks it lights each on the flowchart, and goes back the same way', async () => {
    await open('/play/');
    await user.selectOptions(field('Режим'), 'blocks');
    await press(tab('Блок-схема'));
    const lit = () => document.querySelector('[data-block][data-lit]').dataset.block;
    const blocks = [...'1234563456345634567823'];
    for (const block of blocks.slice(1)) {
      fireEvent.click(button('Далі'));
      expect(lit()).toBe(block);
    }
    expect(all('[data-note]').map(textOf)).toEqual(['2 + 1 = 3']);
    await reload();
    await press(tab('Блок-схема'));
    for (const block of blocks.toReversed()) {
      expect(lit()).toBe(block);
      fireEvent.keyDown(document.body, { key: 'PageUp' });
    }
  });

  test('the address holds the step, and one that cannot be is the start or the end', async () => {
    await open('/play/');
    fireEvent.keyDown(timeline(), { key: 'End' });
    await press(button('Назад'));
    expect(location.search).toBe('?step=7');
    await open('/play/?step=99');
    expect(caption()).toBe('Готові шляхи');
    await press(button('Назад'));
    expect(caption()).toContain('Крок 7');
    await open('/play/?step=-1&net=1_4_w_4-1');
    expect(caption()).toContain('Крок 0');
    expect(textOf(screen.getByRole('alert'))).toContain('Посилання пошкоджене');
  });

  test('playing pauses between steps, and stops at the end or at an edit', async () => {
    await open('/play/');
    vi.useFakeTimers();
    const wait = (time) => act(() => vi.advanceTimersByTimeAsync(time));
    fireEvent.click(button('Відтворити'));
    await wait(2000);
    expect(caption()).toContain('Крок 1');
    await wait(700);
    expect(caption()).toContain('Крок 2');
    fireEvent.click(one('[data-edge]'));
    await wait(6000);
    expect(location.search).toBe('?step=2');
    fireEvent.click(button('Відтворити'));
    for (let step = 3; step <= 9; step++) await wait(2700);
    expect(location.search).toBe('?step=8');
    expect(button('Відтворити')).toBeTruthy();
  });

  test('a vertex lights its route so far, and a row the finished one', async () => {
    await open('/play/?step=1');
    await press(one('[data-vertex="1"]'));
    expect(roads('lit')).toEqual(['41']);
    expect(words()).toMatch(/^Найкоротший із відомих/);
    await press(tab('Шляхи'));
    await press(button(/5 \(9\)$/));
    expect(roads('lit')).toEqual(['46', '85', '68']);
    await press(button('Далі'));
    expect(roads('lit')).toEqual([]);
  });
});

describe('a weight', () => {
  const edit = (name) => press(one(`[data-edge="${name}"]`));
  const marks = (name) =>
    [...document.querySelectorAll(`[data-${name}]`)].map(({ dataset }) => dataset[name]);

  test('the graph, the table and the words follow a drag, and the address its end', async () => {
    await open('/play/?step=3');
    await edit('4–6');
    expect([marks('turning'), marks('home')]).toEqual([['5', '9'], ['4']]);
    fireEvent.pointerDown(slider());
    slide(6);
    expect(weights()[5]).toBe('6');
    expect(table()[7].slice(2)).toEqual(['7', '7']);
    expect(roads('rival')).toEqual(['58', '68']);
    expect(words()).toBe(
      'Вага перейшла межу 5. До вершини 5 тепер їдемо через вершину 2, до 8 — через 7.',
    );
    expect(location.search).toBe('?step=3');
    slide(10);
    expect(words()).toContain('межі 5 та 9');
    expect(roads('final')).toContain('86');
    fireEvent.pointerUp(slider());
    expect(location.search).toContain('2-10-3');

    await press(button('Готово'));
    expect(caption()).toContain('Крок 3');
    expect(document.activeElement).toBe(button('Далі'));
    expect(textOf(screen.getByRole('tab', { selected: true }))).toBe('Таблиця');
    await press(button('Повернути приклад'));
    expect(location.search).toBe('?step=3');
  });

  test('a mouse drags the label itself, and a click moves nothing', async () => {
    await open('/play/');
    const label = one('[data-edge="4–6"]');
    const mouse = (clientX) => ({ pointerType: 'mouse', button: 0, buttons: 1, clientX });
    fireEvent.pointerDown(label, mouse(100));
    await loaded();
    expect(screen.getByRole('group', { name: 'Зміна ваги' })).toBeTruthy();
    fireEvent.pointerMove(label, mouse(102));
    expect(weights()[5]).toBe('4');
    for (const [x, weight] of [
      [150, '6'],
      [-900, '0'],
      [9000, '12'],
    ]) {
      fireEvent.pointerMove(label, mouse(x));
      expect(weights()[5]).toBe(weight);
    }
    fireEvent.pointerUp(label);
    fireEvent.pointerMove(label, mouse(100));
    expect(location.search).toContain('2-12-3');
  });

  test('the scale grows for a typed weight, and Escape takes the edit back', async () => {
    await open('/play/');
    await press(button('Змінити вагу'));
    await user.selectOptions(field('Ребро'), '5');
    await press(button('Збільшити вагу'));
    expect(words()).toMatch(/^На межі 5/);
    await fill(field('Вага ребра 4–6'), '40,5');
    expect([weights()[5], Number(slider().max) > 40.5]).toEqual(['40,5', true]);
    await user.keyboard('{Escape}');
    expect([weights()[5], location.search]).toEqual(['4', '']);
  });

  test('the switch sets every weight to 1, and gives the reader’s own back', async () => {
    await open('/play/?net=1_4_w_4-1-4-3-2-4-3-3-2-7_e');
    await turnSwitch();
    expect(weights()).toEqual(Array(10).fill('1'));
    expect(roads('rival')).toEqual(['13', '58']);
    expect(words()).toMatch(/дорівнюють 1.*До вершини 1 тепер їдемо напряму/);
    await edit('4–6');
    expect(screen.queryByRole('group', { name: 'Зміна ваги' })).toBeNull();
    expect(words()).toContain('вимкніть перемикач');
    await turnSwitch();
    expect(weights().join('')).toBe('4143243327');
  });

  test('another start ends the edit', async () => {
    await open('/play/?step=2');
    await edit('4–6');
    await user.selectOptions(field('Початок'), '5');
    expect(caption()).toContain('Крок 2');
    expect(one('[data-start]').dataset.vertex).toBe('5');
  });
});

test('only a move to the next step plays, and the next move drops it', async () => {
  await open('/play/');
  vi.useFakeTimers();
  const moving = async (move) => {
    move();
    await act(() => vi.advanceTimersByTimeAsync(100));
    await act(() => vi.dynamicImportSettled());
    return all('[data-motion] text').map(textOf).join(' ');
  };
  const key = (name) => () => fireEvent.keyDown(timeline(), { key: name });
  expect(await moving(key('ArrowRight'))).toBe('0 4 0 2 0 4 0 3');
  expect(await moving(key('ArrowRight'))).toBe('2 3');
  for (const name of ['ArrowLeft', 'End', 'ArrowLeft']) expect(await moving(key(name))).toBe('');
  const fallen = await moving(() => fireEvent.click(screen.getByRole('switch')));
  expect(fallen).toBe('4 4 3 2 4 3 3 2 4');
  expect(await moving(key('Home'))).toBe('');
});

test('«Поділитися» gives the same network and step, as a link and as a frame', async () => {
  const query = '?net=1_7_w_4-1-4-3-2-4.5-3-3-2-4_e&step=2&move=1';
  await open(`/play/${query}`);
  await press(button('Поділитися'));
  const dialog = within(await screen.findByRole('dialog'));
  const link = field(/^Посилання/, dialog).value;
  expect(link).toBe(`${location.origin}/play/${query}`);
  expect(field(/^Код/, dialog).value).toContain(`<iframe src="${link.replaceAll('&', '&#38;')}"`);
});

test('a network of the reader’s own is shared whole', async () => {
  const { Share } = await import('../../src/components/views/Share');
  const { render } = await import('@testing-library/react');
  const network = {
    places: [
      { name: 'Біла "Церква"', x: 0, y: 0 },
      { name: '<b>', x: 90, y: 40 },
    ],
    edges: [{ from: '<b>', to: 'Біла "Церква"', weight: 2.5, oneWay: true }],
  };
  render(<Share setup={{ network, source: '<b>', unit: true }} position={{ step: 1 }} />);
  const { search, hash } = new URL(field(/^Посилання/).value);
  const opened = readLabState(unpackLink(hash.slice(1)));
  expect([search, opened.source, opened.unit]).toEqual(['?step=1', '<b>', true]);
  expect(opened.network.edges).toEqual(network.edges);
});
