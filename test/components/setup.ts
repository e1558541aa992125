import { cleanup, configure } from '@testing-library/react';
import { afterEach, beforeEach, expect, vi } from 'vitest';

// The wait only catches hangs. A failed query prints no page, which is slow to write out.
configure({ asyncUtilTimeout: 15_000, getElementError: (message) => new Error(message) });

let errors;
beforeEach(() => {
  errors = vi.spyOn(console, 'error');
  vi.stubGlobal('confirm', () => true);
});

afterEach(() => {
  cleanup();
  const logged = errors.mock.calls;
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  localStorage.clear();
  expect(logged).toEqual([]);
});
