// Random edits in the lab, against a plain list of the states that undo must pass through.
import { fireEvent, render, screen, waitFor } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { Workbench } from '../../src/components/lab/Workbench';
import { writeLabState } from '../../src/formats/labState';
import { readLabState } from '../../src/formats/read/labState';
import { bookSetup } from '../../src/networks/ready/book';
import { seededRandom } from '../../src/practice/variants/random';
import { user } from './site';

vi.mock('../../src/components/lab/engine', async () => {
  const { engine } = await import('../../src/components/lab/engine/engine');
  return { withEngine: async (job) => job(engine) };
});

const labelled = (start) => [...document.querySelectorAll(`[aria-label^="${start}"]`)];
const press = (name) => user.click(screen.getByText(name));

/** Key by key, and confirmed in one of the ways that a reader has. */
async function type(input, text, random) {
  await user.clear(input);
  if (text) await user.keyboard(text);
  await random.pick([
    () => user.keyboard('{Enter}'),
    () => user.tab(),
    () => user.click(document.body),
  ])();
}

/** Each gives the field that it typed in, if any. */
const EDITS = {
  async rename(random, { places }) {
    fireEvent.click(random.pick(labelled('Вершина ')));
    const [input] = labelled('Назва вершини');
    await type(
      input,
      random.pick(['Львів', 'Львів', 'львів.', 'Рівне', '', random.pick(places).name]),
      random,
    );
    return input;
  },
  async cell(random) {
    const input = random.pick(labelled('З вершини '));
    await type(input, random.pick(['7', '2,5', '', '-5', '12x', '10000000000']), random);
    return input;
  },
  remove(random, _, source) {
    const name = `[aria-label="Вершина ${source}"]`;
    const vertex = random.pick([document.querySelector(name), random.pick(labelled('Вершина '))]);
    fireEvent.keyDown(vertex, { key: 'Delete' });
  },
  add: () => press('Додати вершину'),
  clear: () => press('Очистити'),
};
const WEIGHTED = [
  'rename',
  'rename',
  'cell',
  'cell',
  'cell',
  'remove',
  'add',
  'clear',
  'undo',
  'undo',
  'undo',
  'redo',
  'redo',
];

test.each(['a', 'b'])(
  'a refused edit changes nothing, and undo restores everything: seed %s',
  async (seed) => {
    const random = seededRandom(seed);
    let state = { ...bookSetup(false), step: 2 };
    const onChange = (next) => void (state = next);
    render(
      <Workbench initial={state} startsOnRun={false} onChange={onChange} notices={() => null} />,
    );
    await press('Матриця ваг');
    const states = [state];
    let [at, refusals] = [0, 0];

    for (let move = 0; move < 60; move++) {
      const before = state;
      const picked = random.pick(WEIGHTED);
      const name = picked in EDITS && state.network.places.length < 2 ? 'add' : picked;
      if (name in EDITS) {
        const input = await EDITS[name](random, state.network, state.source);
        if (input?.getAttribute('aria-invalid') === 'true') {
          refusals++;
          expect(state, `${move}: ${name} «${input.value}»`).toBe(before);
          fireEvent.keyDown(input, { key: 'Escape' });
        }
        if (state !== before) states.splice(++at, Infinity, state);
      } else {
        fireEvent.keyDown(document.activeElement, {
          ctrlKey: true,
          code: name === 'undo' ? 'KeyZ' : 'KeyY',
        });
        at = name === 'undo' ? Math.max(at - 1, 0) : Math.min(at + 1, states.length - 1);
      }
      const text = writeLabState(state);
      expect(text, `${move}: ${name}`).toBe(writeLabState(states[at]));
      expect(writeLabState(readLabState(text))).toBe(text);
    }
    expect(refusals).toBeGreaterThan(3);
  },
);

function openEditor() {
  const lab = { state: { ...bookSetup(false), step: 0 } };
  const onChange = (next) => void (lab.state = next);
  render(
    <Workbench initial={lab.state} startsOnRun={false} onChange={onChange} notices={() => null} />,
  );
  return lab;
}

const vertex = (name) => document.querySelector(`[aria-label="Вершина ${name}"]`);
const selected = () =>
  document.querySelector('svg [aria-pressed=true]')?.getAttribute('aria-label');
const undo = () => user.click(screen.getByLabelText('Скасувати'));

async function rename(old, name) {
  fireEvent.click(vertex(old));
  await user.clear(labelled('Назва вершини')[0]);
  await user.keyboard(`${name}{Enter}`);
}

test('the selection stays on its vertex when the picture is arranged', async () => {
  const lab = openEditor();
  await rename('1', 'Ясен');
  const before = lab.state.network;
  await press('Упорядкувати');
  await waitFor(() => expect(lab.state.network).not.toBe(before));
  expect(selected()).toBe('Вершина Ясен');
});

test.each(['Вершина ', 'Ребро '])(
  'undoing a removal does not move the selection: %s',
  async (kind) => {
    openEditor();
    const items = () => labelled(kind).filter((item) => item.closest('svg'));
    fireEvent.keyDown(items()[0], { key: 'Delete' });
    const last = items().at(-1).getAttribute('aria-label');
    fireEvent.click(items().at(-1));
    await undo();
    expect(selected()).toBe(last);
  },
);

test('the start stays on its vertex when a rename is undone and redone', async () => {
  const lab = openEditor();
  await rename('3', 'Ясен');
  await press('Результат');
  await user.selectOptions(screen.getAllByRole('combobox')[0], 'Ясен');
  expect(lab.state.source).toBe('Ясен');
  await undo();
  expect(lab.state.source).toBe('3');
  await user.click(screen.getByLabelText('Повторити'));
  expect(lab.state.source).toBe('Ясен');
});
