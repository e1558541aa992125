// A lesson's beats and stage, and a thumb that answers its checks without scrolling.
import { decodeNotebook, encodeNotebook } from '../../src/formats/notebookLink';
import { pose } from '../../src/practice/checks/check';
import { COURSE, setupOf } from '../lessons/source';
import { thumb } from './hands';
import { button, expect, open, PHONE } from './site';

export const CALM = { contextOptions: { reducedMotion: 'reduce' } } as const;
export const SMALL = { ...PHONE, viewport: { width: 360, height: 640 } };
export const SCREENS = Object.entries({ '360 × 640': SMALL, '1366 × 768': {} });

/**
 * A link with the lesson's data changed: `onBook` for the book's network, and for any other every
 * weight made greater by one. By default it has start 1, the switch the other way, and edge 3–4 as
 * long as 4–1–3, which is a tie.
 */
export function editedLink(
  lesson,
  onBook = `1_1_${lesson.unit ? 'w' : 'u'}_4-1-4-3-5-4-3-3-2-4_e`,
) {
  if ((lesson.network ?? 'book') === 'book') return onBook;
  const { network, source } = setupOf(lesson, {});
  const edges = network.edges.map((edge) => ({ ...edge, weight: edge.weight + 1 }));
  return encodeNotebook({ network: { ...network, edges }, source, unit: false });
}

export const lessonOf = (name) => COURSE.find(({ id }) => id === `lessons/${name}`);
/** It is found by its tag, since beside a wide beat it is hidden and only its bar shows. */
export const stageOf = (page) => page.locator('section[aria-label="Програвач алгоритму"]').first();
/** The picture alone, without the legend's samples. */
export const pictureOf = (page) => stageOf(page).getByRole('img').first();
export const captionOf = (page) => stageOf(page).locator('strong').first();
/** It gives a screen reader the beat. */
export const announcerOf = (page) => stageOf(page).locator('> [role=status]');
export const nextOf = (page) => page.locator('#next-beat');
export const currentBeat = (page) => page.locator('[data-beat][aria-current=step]');
export const beatWith = (page, part) =>
  page.locator('[data-beat]').filter({ has: typeof part === 'string' ? page.locator(part) : part });
export const beatAfter = (beat) => beat.locator('xpath=following-sibling::*[1]');
export const beatBefore = (beat) => beat.locator('xpath=preceding-sibling::*[1]');
export const cardOf = (page, id) => page.locator(`#check-${id}`);
export const verdictOf = (card) => card.locator('form').getByRole('status');
export const editorOf = (page) => page.getByRole('group', { name: 'Зміна ваги' });

export const valuesOf = (locator, name) =>
  locator.evaluateAll((nodes, key) => nodes.map((node) => node.getAttribute(key)), name);

/** Matches a sentence by its numbers alone, in their order, whatever words stand between them. */
export const withNumbers = (...numbers) => new RegExp(`(?<!\\d)${numbers.join('\\D+')}(?!\\d)`);

/** A table of test/fixtures/book-tables.json, as its cells read. */
export const printed = (rows) =>
  rows.map(({ vertex, checked, weight, from }) => [
    vertex,
    checked ? '*' : '',
    String(weight ?? 999),
    from ?? '',
  ]);

/** Scrolls as a reader does, until the beat that holds `part` is current and has its code. */
export async function turnTo(part) {
  await part.evaluate(async (node) => {
    const beat = node.closest('[data-beat]');
    // As a reader's scrolling does, this ends a double tap.
    dispatchEvent(new WheelEvent('wheel'));
    beat.scrollIntoView();
    for (let frames = 0; frames < 900; frames++) {
      await new Promise(requestAnimationFrame);
      if (beat.ariaCurrent === 'step' && !beat.textContent.includes('Завантажуємо')) return;
    }
    throw new Error(`${beat.id} never came into hand.`);
  });
  return part;
}

/** Waits until a press of «Далі» has scrolled the page, which it does after a paint. */
export const arrived = (page) =>
  page.waitForFunction(() => {
    const { top } = document.querySelector('[data-beat][aria-current]').getBoundingClientRect();
    return (
      Math.abs(top - parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop)) < 2
    );
  });

/** Enter on «Далі», until the text has moved: to the next beat, or further down a long one. */
export async function pressNext(page) {
  const place = () => `${document.querySelector('[data-beat][aria-current]').id} ${scrollY}`;
  const before = await page.evaluate(place);
  await nextOf(page).focus();
  // Another key parts it from an earlier Enter, so that the two are not taken for a double press.
  await page.keyboard.press('Shift');
  await page.keyboard.press('Enter');
  await expect.poll(() => page.evaluate(place), { intervals: [30] }).not.toBe(before);
}

/** A check as it is posed on the page's network: the book's, or the one in this link. */
export function checkOn(lesson, id, link?) {
  const tag = lesson.checks.find((each) => each.id === id);
  const own = setupOf(lesson, {});
  return pose(setupOf(lesson, tag, link ? decodeNotebook(link, own.network) : own), tag);
}

export async function openCheck(page, name, id) {
  await open(page, `/lessons/${name}`);
  return { card: await turnTo(cardOf(page, id)), check: checkOn(lessonOf(name), id) };
}

/** Answers near the right one that a thumb can give, from the turn's form alone. */
function variationsOf({ turn, setup }) {
  const { form, solution, blank, marks } = turn;
  const names = setup.network.places.map(({ name }) => name);
  const flipped = (name) => ({ ...solution, [`m${name}`]: solution[`m${name}`] ? '' : '1' });
  const ways = {
    choice: () => names.map((vertex) => ({ vertex })),
    // The centre cannot be marked.
    pick: () => names.filter((name) => !marks.centres?.includes(name)).map(flipped),
    edges: () => setup.network.edges.map(({ from, to }) => flipped(`${from}–${to}`)),
    route: () => [{ ...solution, length: '77' }],
    trail: () => [{ route: solution.route.match(/\d+/g).reverse().join() }],
    brackets: () => [{ route: solution.route.replace(/\d+\)$/, '77)') }],
  };
  const written = Object.keys(solution).filter((name) => solution[name] !== blank[name]);
  return ways[form]?.() ?? written.map((name) => ({ ...solution, [name]: '77' }));
}

export function wrongAnswerTo(check) {
  const wrong = variationsOf(check).find((each) => check.turn.judge(each).mistakes?.length > 0);
  if (!wrong) throw new Error(`No wrong answer is known for a ${check.turn.form} form.`);
  return wrong;
}

/** Gives an answer by touch: vertices and edges on the stage, and the rest on the check's keys. */
export async function answerCard(page, card, { turn, setup }, answer) {
  const stage = stageOf(page);
  const hand = thumb(page, card, stage);
  if (turn.form === 'trail') {
    for (const stop of answer.route.match(/\d/g)) await hand.press(hand.vertex(stop));
  } else if (turn.form === 'brackets') {
    for (const [, stop, distance] of answer.route.matchAll(/(\d)\s\((.+?)\)/g)) {
      await hand.press(hand.vertex(stop));
      await hand.type(distance);
    }
  } else if (turn.form === 'edges') {
    const marked = await card.locator('[aria-label^=Ребро][aria-pressed=true]').allTextContents();
    for (const { from, to } of setup.network.edges) {
      const name = `${from}–${to}`;
      if (marked.includes(name) !== Boolean(answer[`m${name}`]))
        await hand.press(stage.locator(`[data-edge="${name}"]`));
    }
  } else if (turn.form === 'route' && (await hasRoute(card, answer.route))) {
    // A route that was right is not written again for the sake of its length.
    await hand.fill('length', answer.length);
  } else return hand.give(turn, answer, { setup });
  await hand.press(button(card, 'Перевірити'));
}

async function hasRoute(card, route) {
  const written = await card.locator('[name=route]').inputValue();
  return written.match(/\d/g)?.join() === route.match(/\d/g).join();
}

/** In the page: what of a check and its picture is off screen, covered, cut off or too small. */
function faultsIn(card) {
  const name = (node) => `${node.tagName} ${node.textContent.slice(0, 50)}`;
  const picture = document.querySelector('section[aria-label^=Програвач] svg[role=img]');
  const shown = [
    picture,
    ...card.querySelectorAll('form > p, button, input, tbody tr, [role=status]'),
    // A message that has been read is clipped away, and stays for a screen reader.
  ].filter(
    (node) =>
      node.checkVisibility() &&
      node.clientHeight !== 1 &&
      getComputedStyle(node).clipPath === 'none',
  );
  const faults = shown.flatMap((node) => {
    const { left, right, top, bottom } = node.getBoundingClientRect();
    const seen = (y) => node.contains(document.elementFromPoint((left + right) / 2, y));
    if (!seen(top + 3) || !seen(bottom - 3))
      return [`covered, ${Math.round(top)}–${Math.round(bottom)}: ${name(node)}`];
    const word = new Range();
    word.selectNodeContents(node);
    if (node.matches('[type=submit]') && word.getClientRects().length > 1)
      return [`broken in two: ${name(node)}`];
    const cut =
      node.scrollHeight > node.clientHeight + 1 || node.scrollWidth > node.clientWidth + 1;
    return cut && node.matches('[role=status], input') ? [`cut off: ${name(node)}`] : [];
  });
  for (const node of [...picture.querySelectorAll('text'), ...card.querySelectorAll('th, td')]) {
    const size = parseFloat(getComputedStyle(node).fontSize) * (node.getScreenCTM?.().a ?? 1);
    if (size < 11) faults.push(`${size} px: ${name(node)}`);
  }
  return faults;
}

export async function expectWhole(card, name) {
  expect.soft(await card.evaluate(faultsIn), name).toEqual([]);
}

export const flooded = (scene) =>
  valuesOf(
    scene.locator('[role=img] [data-vertex]:is([data-state=checked], [data-state=settled])'),
    'data-vertex',
  );
export const shapeOf = async (scene) =>
  (await valuesOf(scene.locator('[data-land] path'), 'd')).join();
