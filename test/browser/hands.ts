// Ways to give an answer on the task screen. Neither `thumb` nor `keyboard` ever scrolls.
import { stopsOf } from '../practice/spoil';
import { button, field, tap } from './site';

export { spoil } from '../practice/spoil';

const LABELS = { route: 'Шлях', length: 'Протяжність' };
const KEYS = { ',': 'Кома' };

export const messageOf = (page) => page.getByRole('form', { name: 'Завдання' }).getByRole('status');
export const checkOf = (page) => page.getByRole('button', { name: /^(Перевірити|Відповісти)$/ });
export const inputOf = (page, name) =>
  name === 'weight'
    ? page.getByRole('textbox', { name: /^(Нова вага|Вага ребра)/ })
    : field(
        page,
        LABELS[name] ??
          `${name[0] === 'p' ? 'Вага вершини' : 'Попередня для вершини'} ${name.slice(1)}`,
      );

const vertexOf = (page, name) => page.locator(`[data-vertex="${name}"]`);

/** One round trip where the control is there already; a test makes hundreds of presses. */
async function lookAt(control, read) {
  const seen = await control.evaluateAll(read);
  if (seen.length === 1) return seen[0];
  await control.waitFor();
  return (await control.evaluateAll(read))[0];
}

async function changedCells(page, answer) {
  const now = await page
    .locator('table input')
    .evaluateAll((inputs) => Object.fromEntries(inputs.map(({ name, value }) => [name, value])));
  return Object.entries(answer).filter(([name, value]) => now[name] !== value);
}

/** The second depot is always marked, and is no part of an answer. */
async function changedPicks(page, answer) {
  const rows = await page
    .locator('button[aria-label^="Вершина"]')
    .evaluateAll((all) =>
      all.map((each) => [
        each.textContent,
        each.ariaPressed === 'true',
        each.ariaDisabled === 'true',
      ]),
    );
  return rows
    .filter(([name, on, fixed]) => !fixed && on !== Boolean(answer[`m${name}`]))
    .map(([name]) => name);
}

function spot(hand, page, { step, place }) {
  return [
    button(page, `Крок ${step}`),
    place === 'choice'
      ? page.getByRole('button', { name: /^Помилка у виборі/ })
      : hand.vertex(place),
  ];
}

/**
 * One thumb. It touches only what is on screen and uncovered, and counts its taps. A lesson's check
 * has its `picture` apart from its keys.
 */
export function thumb(page, scope = page, picture = scope) {
  const hand = {
    taps: 0,
    digits: 0,
    cells: 0,
    vertex: (name) => vertexOf(picture, name),
    async press(control) {
      const centres = (all) =>
        all.map((node) => {
          const { x, y, width, height } = node.getBoundingClientRect();
          const centre = { x: x + width / 2, y: y + height / 2 };
          return node.contains(document.elementFromPoint(centre.x, centre.y)) && centre;
        });
      const point = await lookAt(control, centres);
      if (!point) throw new Error(`${control} is off screen or covered.`);
      await tap(page, point);
      hand.taps++;
    },
    async type(text) {
      const keypad = scope.getByRole('group', { name: 'Клавіатура' });
      for (const key of text || ['Стерти']) {
        await hand.press(button(keypad, KEYS[key] ?? key));
        hand.digits++;
      }
    },
    async fill(name, text) {
      await hand.press(inputOf(scope, name));
      // A Bk cell's keys are whole vertices.
      await hand.type(name[0] === 'b' && text ? [text] : text);
      hand.cells++;
    },
    async give({ form, marks }, answer, task) {
      if (form === 'choice') {
        await hand.press(hand.vertex(answer.vertex));
        // In a lesson one tap answers.
        if (scope !== page) return;
      } else if (form === 'number') {
        await hand.type(Object.values(answer)[0]);
      } else if (form === 'spot') {
        for (const control of spot(hand, page, answer)) await hand.press(control);
      } else if (form === 'pick') {
        for (const name of await changedPicks(scope, answer)) await hand.press(hand.vertex(name));
      } else if (answer.none) {
        await hand.press(button(scope, 'Шляху немає'));
      } else if (form === 'route' || form === 'detour') {
        for (const stop of stopsOf(answer.route)) await hand.press(hand.vertex(stop));
        // A route that has reached its destination hands the keys on by itself.
        const handedOn = await inputOf(scope, 'length').evaluate(
          (node) => node === document.activeElement,
        );
        await (handedOn ? hand.type(answer.length) : hand.fill('length', answer.length));
      } else if (form === 'weight') {
        const { from, to } = task.setup.network.edges[answer.edge];
        await hand.press(picture.locator(`[data-edge="${from}–${to}"]`));
        await hand.type(answer.weight);
      } else {
        let last = null;
        for (const [name, value] of await changedCells(scope, answer)) {
          // Straight after a weight, a tap on a vertex fills in that row's Bk.
          if (last === `p${name.slice(1)}` && value === (marks.current ?? value)) {
            await hand.press(hand.vertex(value));
            hand.cells++;
          } else await hand.fill(name, value);
          last = name;
        }
      }
      await hand.press(checkOf(scope));
    },
  };
  return hand;
}

/** Brings a control to the middle of the screen, and taps it as a reader who has looked first. */
export async function scrollAndTap(page, control) {
  await control.evaluate((node) => node.scrollIntoView({ block: 'center', behavior: 'instant' }));
  await thumb(page).press(control);
}

/** A keyboard and no mouse. */
export function keyboard(page) {
  async function reach(control) {
    const ahead = (all) =>
      all.map((node) =>
        node === document.activeElement
          ? null
          : Boolean(
              document.activeElement.compareDocumentPosition(node) &
              Node.DOCUMENT_POSITION_FOLLOWING,
            ),
      );
    for (let presses = 0; presses < 60; presses++) {
      const forward = await lookAt(control, ahead);
      if (forward === null) return;
      await page.keyboard.press(forward ? 'Tab' : 'Shift+Tab');
    }
    throw new Error(`Tab never reached ${control}.`);
  }
  const hand = {
    vertex: (name) => button(page, `Вершина ${name}`),
    async press(control) {
      await reach(control);
      await page.keyboard.press('Enter');
    },
    reach,
    fill: (name, text) => hand.write(inputOf(page, name), text),
    async write(input, text) {
      await reach(input);
      await page.keyboard.press('ControlOrMeta+a');
      await page.keyboard.press('Backspace');
      await page.keyboard.type(text);
    },
    async give({ form }, answer) {
      if (form === 'choice') {
        await hand.press(hand.vertex(answer.vertex));
        return page.keyboard.press('Enter');
      }
      if (form === 'number') {
        await hand.fill('weight', answer.weight);
        return page.keyboard.press('Enter');
      }
      if (form === 'spot' || form === 'pick' || answer.none) {
        const controls = {
          spot: () => spot(hand, page, answer),
          pick: async () => (await changedPicks(page, answer)).map(hand.vertex),
          detour: () => [button(page, 'Шляху немає')],
        };
        for (const control of await controls[form]()) await hand.press(control);
        return hand.press(checkOf(page));
      }
      const { edge, ...typed } = answer;
      if (edge) {
        await reach(field(page, 'Ребро'));
        await page.keyboard.press('Home');
        for (let at = 0; at <= edge; at++) await page.keyboard.press('ArrowDown');
      }
      const cells = await changedCells(page, typed);
      for (const [name, value] of cells) await hand.fill(name, value);
      await (cells.length > 0 ? page.keyboard.press('Enter') : hand.press(checkOf(page)));
    },
  };
  return hand;
}
