// The site's pages in happy-dom. There is no layout here: what needs one belongs in test/browser.
import { act, cleanup, render, screen, waitFor, within } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { expect, vi } from 'vitest';

export const user = userEvent.setup({ delay: null, pointerEventsCheck: 0, skipHover: true });

const PAGES = {
  practice: () => import('../../src/pages/practice'),
  play: () => import('../../src/pages/play'),
  teach: () => import('../../src/pages/teach'),
  lessons: () => import('./lesson'),
};

/** Waits for the code that a page fetches on demand. */
export const loaded = () => act(() => vi.dynamicImportSettled());

/** One more tab. Its modules are its own, as in a browser, so it shares nothing but storage. */
export async function openTab(address) {
  vi.resetModules();
  const { pathname, search, hash } = new URL(address, location.href);
  history.replaceState({}, '', pathname + search + hash);
  const { default: Page } = await PAGES[pathname.split('/')[1]]();
  const { container } = render(<Page />);
  await waitFor(async () => {
    await loaded();
    expect(container.querySelector('[data-loading]')).toBeNull();
  });
  return within(container);
}

export function open(address) {
  cleanup();
  return openTab(address);
}

export const reload = () => open(location.href);

/** Tells every tab that another has written. A tab that sleeps does not hear of it. */
export const wakeTabs = () => act(() => void dispatchEvent(new StorageEvent('storage')));

export const button = (name, scope = screen) => scope.getByRole('button', { name });
export const link = (name, scope = screen) => scope.getByRole('link', { name });
export const radio = (name) => screen.getByRole('radio', { name });
export const tab = (name) => screen.getByRole('tab', { name });
export const region = (name) => screen.getByRole('region', { name });
export const field = (name, scope = screen) => scope.getByLabelText(name);

/** Its words, with plain spaces. */
export const textOf = (node = document.body) => node.textContent.replace(/\s+/g, ' ').trim();
export const textsOf = (role, node = document.body) =>
  within(node).queryAllByRole(role).map(textOf);
export const cellsOf = (table) =>
  [...table.querySelectorAll('tbody tr')].map((row) => [...row.children].map(textOf));
export const shows = (words) => waitFor(() => expect(textOf()).toMatch(words));

export async function press(control) {
  await user.click(control);
  await loaded();
}

export async function fill(input, text) {
  await user.clear(input);
  if (text) await user.paste(text);
}

export const chooseFile = (name, content) =>
  user.upload(document.querySelector('input[type=file]'), new File([content], name));

export function restore(records) {
  for (const [key, text] of Object.entries(records)) localStorage.setItem(key, text);
}

function refuse(name) {
  throw new DOMException('Refused', name);
}

/** The ways in which a browser refuses to store. `vi.unstubAllGlobals` ends them. */
export const STORAGE_FAULTS = {
  blocked() {
    for (const name of ['localStorage', 'sessionStorage']) {
      vi.stubGlobal(name, undefined);
      Object.defineProperty(globalThis, name, { get: () => refuse('SecurityError') });
    }
  },
  full() {
    const setItem = () => refuse('QuotaExceededError');
    const get = (storage, name) => (name === 'setItem' ? setItem : storage[name]);
    vi.stubGlobal('localStorage', new Proxy(localStorage, { get }));
  },
};

/** Saves a file as in a browser that drops downloads and allows no copying, and reads the way round. */
export async function savedText(name) {
  vi.spyOn(HTMLAnchorElement.prototype, 'click').mockImplementation(() => undefined);
  vi.spyOn(navigator.clipboard, 'writeText').mockRejectedValue(new Error('Refused'));
  await press(button(name));
  await press(button('Копіювати вміст'));
  return field('Вміст файлу').value;
}
