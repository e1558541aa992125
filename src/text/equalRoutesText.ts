import { countRoutes, type Relief, type RouteCount } from '../algorithm';
import { counted, listed, ROUTES } from './plural';

const atLeast = (exact: boolean): string => (exact ? '' : 'щонайменше ');

/** «є ще 2 рівноцінні шляхи», to stand beside a route; empty if it has no equal. */
export function equalsMark({ count, exact }: RouteCount): string {
  if (count < 2) return '';
  return `є ще ${atLeast(exact)}${counted(count - 1, ['рівноцінний шлях', 'рівноцінні шляхи', 'рівноцінних шляхів'])}`;
}

/** The same for a whole list that keeps the book's form, to stand under it. */
export function equalsNote(relief: Relief): string {
  const countTo = countRoutes(relief);
  const tied = relief.graph.vertices.flatMap((vertex) => {
    const { count, exact } = countTo(vertex);
    return count > 1 ? [`${vertex} (${atLeast(exact)}${counted(count, ROUTES)})`] : [];
  });
  if (tied.length === 0) return '';
  const where = tied.length === 1 ? 'вершини' : 'вершин';
  return `Кілька однаково коротких шляхів веде до ${where} ${listed(tied)}. У таблиці стоїть той, який знайдено першим.`;
}
