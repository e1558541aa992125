import { DECIMAL_PLACES, MAX_WEIGHT } from '../algorithm';

/** With a decimal comma and no grouping, as it is written in a table. */
export function formatNumber(value: number): string {
  return String(value).replace('.', ',').replace(/^-/, '−');
}

/** A count in running text: «50 000». */
export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, '\u00a0');
}

export type TypedWeight = { readonly weight: number } | { readonly problem: string };

/** Reads a weight typed into a field. `problem` is a sentence to show beside the field. */
export function parseWeight(typed: string): TypedWeight {
  if (/^\d{1,9}$/.test(typed)) return { weight: Number(typed) };
  const text = typed
    .trim()
    .replace(/^(\d{1,3})((?:\s\d{3})+)(?!\d)/, (all) => all.replace(/\s/g, ''));
  if (text === '') return { problem: 'Поле порожнє: введіть число, наприклад 2,5.' };
  const match = /^([-−–+]?)(\d*)(?:\s*[.,]\s*(\d*))?$/.exec(text);
  const [, sign = '', whole = '', fraction = ''] = match ?? [];
  if (whole + fraction === '') return { problem: 'Це не число. Зразок: 4 або 2,5.' };

  const weight = Number(`0${whole}.${fraction}`);
  if (weight > 0 && sign !== '' && sign !== '+') return { problem: 'Вага не може бути від’ємною.' };
  if (weight > MAX_WEIGHT) return { problem: `Забагато: межа — ${formatCount(MAX_WEIGHT)}.` };
  if (fraction.replace(/0+$/, '').length > DECIMAL_PLACES) {
    return { problem: 'Після коми може бути щонайбільше шість цифр.' };
  }
  return { weight };
}
