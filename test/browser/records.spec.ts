// A teacher and students act at random in real tabs, and a plain model says what must be kept.
import { ADDRESSES, decodeAssignment, idOf } from '../../src/classroom/assignment';
import { tasksFor } from '../../src/classroom/tasks';
import { solutionOf } from '../../src/practice/asking/replay';
import { seededRandom } from '../../src/practice/variants/random';
import { handIn, SET } from '../classroom/sample';
import { keyboard } from './hands';
import { button, expect, field, hydrated, open, radio, region, tab, test } from './site';

const listOf = (page) => page.getByRole('combobox', { name: 'Завдання' });
const namesIn = (page) => page.locator('table[aria-label="Результати студентів"] bdi');

/** Each link in a tab of its own, all at once, as from a chat with the middle button. */
async function openAtOnce(context, codes) {
  const tabs = await Promise.all(codes.map(() => context.newPage()));
  await Promise.all(tabs.map((each, at) => each.goto(`/teach/#${codes[at]}`)));
  for (const each of tabs) {
    await expect(region(each, 'Додати роботи')).toContainText('Знайдено робіт: 1.', {
      timeout: 60_000,
    });
  }
  await Promise.all(tabs.map((each) => each.close()));
}

test('eight hand-ins that are opened at once are all stored', async ({ page, context }) => {
  const assignment = { ...SET, size: 5, students: 8 };
  await open(page, `${ADDRESSES.student(assignment).replace('practice', 'teach')}&tab=results`);
  await button(page, 'Додати до моїх завдань').click();
  await openAtOnce(
    context,
    [...'АБВГДЕЖЗ'].map((name, at) => handIn(at + 1, name, false, assignment)),
  );
  await expect(namesIn(page)).toHaveText([...'АБВГДЕЖЗ']);
});

/** `sets` holds each assignment as its link gave it, with its works and those that were removed. */
function teacher(context, random) {
  const sets = [];
  let [page, chosen, serial] = [null, null, 0];
  const standing = ({ works, removed }) => works.filter(({ name }) => !removed.has(name));

  function someWorks(set, count) {
    return Array.from({ length: count }, () => {
      if (set.works.length > 0 && random.below(3) === 0) return random.pick(set.works).code;
      const name = `Студент ${++serial}`;
      set.works.push({ name, code: handIn(1 + random.below(3), name, false, set.assignment) });
      return set.works.at(-1).code;
    });
  }

  const actions = {
    async restart() {
      await page?.close();
      page = await context.newPage();
      await open(page, '/teach');
      chosen = sets.at(-1);
    },
    async create() {
      if (chosen) await button(page, 'Нове завдання').click();
      await field(page, 'Назва').fill(random.pick(['ПЗ-21', `ПЗ-${++serial}`]));
      await radio(page, random.pick(['5 вершин', '8 вершин'])).check();
      await field(page, 'Студентів у списку').fill('3');
      await button(page, 'Створити завдання').click();
      const link = await field(page, 'Посилання для студентів').inputValue();
      const { assignment } = decodeAssignment(new URL(link).searchParams.get('set'));
      // One that is set twice within a second is one.
      chosen = sets.find((set) => set.link === link);
      if (!chosen) sets.push((chosen = { link, assignment, works: [], removed: new Set() }));
    },
    async choose() {
      chosen = random.pick(sets);
      await listOf(page).selectOption(idOf(chosen.assignment));
    },
    async moodle() {
      await tab(page, 'Moodle').click();
      await radio(page, '12 вершин').check();
      await field(page, 'Студентів у списку').fill('50');
    },
    async paste() {
      chosen = random.pick(sets);
      await tab(page, 'Результати').click();
      await page.getByRole('textbox').fill([chosen.link, ...someWorks(chosen, 2)].join('\n'));
      await button(page, 'Додати роботи').click();
      await expect(page.getByRole('textbox')).toHaveValue('');
    },
    follow: () => openAtOnce(context, someWorks(random.pick(sets), 3)),
    async remove() {
      if (standing(chosen).length === 0) return;
      const { name } = random.pick(standing(chosen));
      chosen.removed.add(name);
      await tab(page, 'Результати').click();
      await button(page, name).click();
      await page.getByText('Дії з роботою', { exact: true }).click();
      await button(page, 'Вилучити роботу з таблиці').click();
    },
  };

  async function check() {
    await tab(page, 'Завдання').click();
    await expect(field(page, 'Посилання для студентів')).toHaveValue(chosen.link);
    await tab(page, 'Друк').click();
    await expect(page.getByRole('article').getByRole('heading')).toHaveText(
      [1, 2, 3].map(
        (number) =>
          new RegExp(`варіант\\s${tasksFor(chosen.assignment, number)[0].task.id.variant}\\b`),
      ),
    );
    await tab(page, 'Результати').click();
    await expect
      .poll(async () => (await namesIn(page).allTextContents()).sort())
      .toEqual(
        standing(chosen)
          .map(({ name }) => name)
          .sort(),
      );
  }

  return { sets, actions, check };
}

/** They share a computer, and two of them a number. `done` counts the turns that each has answered. */
function students(context, random, assignment) {
  const people = [
    ['Аня', 1],
    ['Богдан', 1],
    ['Віра', 2],
  ].map(([name, number]) => ({
    name,
    number,
    turns: solutionOf(tasksFor(assignment, number)[0].task),
    done: 0,
  }));

  /** In their own tab if it is still open, or else by a task's address from the history. */
  async function work() {
    const one = random.pick(people);
    if (one.page && random.below(2) === 0) await one.page.reload();
    else {
      await one.page?.close();
      const isKnown = Boolean(one.page);
      const isFirst = people.every(({ page }) => !page);
      one.page = await context.newPage();
      await open(one.page, `${ADDRESSES.student(assignment)}&n=1`);
      if (isKnown) await one.page.getByRole('button', { name: `Це я: ${one.name}` }).click();
      else {
        if (!isFirst) await button(one.page, 'Це не я: почати свою роботу').click();
        await field(one.page, 'Прізвище та ім’я').fill(one.name);
        await field(one.page, 'Номер у списку групи').fill(String(one.number));
        await button(one.page, 'До завдань').click();
      }
    }
    await hydrated(one.page);
    if (one.done + 1 === one.turns.length) return;
    const turn = one.turns[one.done++];
    await keyboard(one.page).give(turn, turn.solution);
  }

  async function check() {
    for (const { page, name, turns, done } of people.filter((one) => one.page)) {
      await expect(page.getByRole('heading', { level: 1 })).toContainText(name);
      await expect(page.getByRole('heading', { level: 2 })).toHaveText(turns[done].heading);
      await expect(page.locator('form table input')).toHaveCount(
        turns[done].form === 'choice' ? 0 : 2 * assignment.size,
      );
    }
  }

  return { work, check };
}

for (const seed of ['a', 'b']) {
  test(`no work is lost, mixed or given other keys: seed ${seed}`, async ({ context, browser }) => {
    test.slow();
    const random = seededRandom(seed);
    const desk = teacher(context, random);
    await desk.actions.restart();
    await desk.actions.create();
    const room = students(await browser.newContext(), random, desk.sets[0].assignment);
    const actions = { ...desk.actions, work: room.work };
    const names = [...Object.keys(actions), 'work', 'work'];
    for (const name of random.shuffle([names, names, names].flat())) {
      await test.step(name, async () => {
        await actions[name]();
        await desk.check();
        await room.check();
      });
    }
  });
}
