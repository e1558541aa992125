import { formatCount } from './numbers';

/** The forms after 1, 2 and 5: `['вершина', 'вершини', 'вершин']`. */
export type Forms = readonly [one: string, few: string, many: string];

export const VERTICES: Forms = ['вершина', 'вершини', 'вершин'];
export const EDGES: Forms = ['ребро', 'ребра', 'ребер'];
export const ROUTES: Forms = ['шлях', 'шляхи', 'шляхів'];
export const TRANSFERS: Forms = ['перевантаження', 'перевантаження', 'перевантажень'];

const rules = new Intl.PluralRules('uk');

function pluralForm(count: number, [one, few, many]: Forms): string {
  const rule = rules.select(count);
  if (rule === 'one') return one;
  return rule === 'few' ? few : many;
}

/** «3 вершини», for a whole count. */
export function counted(count: number, forms: Forms): string {
  return `${formatCount(count)}\u00a0${pluralForm(count, forms)}`;
}

/** «1, 3 та 7»: unlike «і», «та» suits any name after it. */
export function listed(items: readonly string[]): string {
  if (items.length < 2) return items.join('');
  return `${items.slice(0, -1).join(', ')} та ${items[items.length - 1]}`;
}
