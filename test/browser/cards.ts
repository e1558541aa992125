// A lesson's cards, and a thumb that answers them without scrolling inside one.
import { answersTo } from '../lessons/byHand';
import { thumb } from './hands';
import { button, expect } from './site';

export const cardsOf = (page) => page.getByRole('group', { name: /^Вправа/ });
export const barOf = (page) => page.getByRole('link', { name: /^Урок \d · вправи/ });

/** Scrolls the card to the bar, as a link to it does. */
export async function turnTo(page, id) {
  const card = page.locator(`#check-${id}`);
  await card.evaluate((node) => node.scrollIntoView());
  await card
    .getByRole('button', { name: /^(?!Почати)/ })
    .first()
    .waitFor();
  await page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
  );
  return card;
}

export function wrongAnswerTo(ask, check) {
  const { turn } = check;
  const slips = answersTo(ask, check)
    .map(([answer]) => answer)
    .filter((answer) => turn.judge(answer).findings?.length > 0);
  if (turn.form === 'table') {
    const cell = Object.keys(turn.solution).find(
      (name) => turn.solution[name] !== turn.blank[name],
    );
    return { ...turn.solution, [cell]: '77' };
  }
  // A route is written from its start, and the centre cannot be marked.
  const canBeGiven = ({ route, ...marks }) =>
    (turn.form !== 'route' || route.startsWith(check.setup.source)) &&
    !marks[`m${turn.marks.centres?.[0]}`];
  return slips.find(canBeGiven);
}

export async function answerCard(page, card, { turn, setup }, answer) {
  const hand = thumb(page, card);
  if (turn.form === 'options') {
    const { text } = turn.options.find(
      (each) => JSON.stringify(each.answer) === JSON.stringify(answer),
    );
    return hand.press(button(card, text));
  }
  if (turn.form === 'trail') {
    for (const stop of answer.route.match(/\d/g)) await hand.press(hand.vertex(stop));
  } else if (turn.form === 'edges') {
    for (const { from, to } of setup.network.edges) {
      const name = `${from}–${to}`;
      const marked = (await button(card, `Ребро ${name}`).getAttribute('aria-pressed')) === 'true';
      if (marked !== Boolean(answer[`m${name}`]))
        await hand.press(card.locator(`[data-edge="${name}"]`));
    }
  } else {
    // A route that was right is not written again for the sake of its length.
    if (turn.form === 'route') {
      const written = (await card.locator('[name=route]').inputValue()).match(/\d/g)?.join();
      if (written === answer.route.match(/\d/g).join()) {
        await hand.fill('length', answer.length);
        return hand.press(button(card, 'Перевірити'));
      }
    }
    return hand.give(turn, answer, { setup });
  }
  await hand.press(button(card, 'Перевірити'));
}

/** In the page: what in a card is off screen, cut off or too small to read. */
function faultsIn(card) {
  const name = (node) => `${node.tagName} ${node.textContent.slice(0, 50)}`;
  const bar = document.querySelector('.navbar').getBoundingClientRect();
  const { top, bottom } = card.getBoundingClientRect();
  const faults = top < bar.bottom || bottom > innerHeight ? ['not under the bar'] : [];
  for (const node of card.querySelectorAll('button, input, tr, [role=status]')) {
    if (node.getBoundingClientRect().bottom > bottom) faults.push(`outside: ${name(node)}`);
    const cut =
      node.scrollHeight > node.clientHeight + 1 || node.scrollWidth > node.clientWidth + 1;
    if (cut && node.matches('[role=status], input')) faults.push(`cut off: ${name(node)}`);
  }
  for (const node of card.querySelectorAll('text, th, td')) {
    const size = parseFloat(getComputedStyle(node).fontSize) * (node.getScreenCTM?.().a ?? 1);
    if (size < 11) faults.push(`${size} px: ${name(node)}`);
  }
  return faults;
}

export async function expectWhole(card, name) {
  expect.soft(await card.evaluate(faultsIn), name).toEqual([]);
}
