import { listed } from '../../../text/plural';
import { rich, strong, type Rich } from '../../../text/rich';
import type { Turn } from '../../turns/turn';

/** `worked` also follows «Так.» after a right answer, so it must hold for every right answer. */
export type Texts = Pick<Turn, 'prompt' | 'hints' | 'worked' | 'label'>;

export const hints = (question: Rich, rule: Rich): Turn['hints'] => [
  { text: question },
  { text: rule },
];

/** A route that stays on one line. */
export const unbroken = (stops: readonly string[]): string => stops.join('\u00a0–\u00a0');

/** «вершина 3» or «вершини 3 та 7». */
export const named = (vertices: readonly string[]): Rich =>
  rich`${vertices.length === 1 ? 'вершина' : 'вершини'} ${strong(listed(vertices))}`;

/** «вершини 3» or «вершин 3 та 7», after «до». */
export const ofNamed = (vertices: readonly string[]): Rich =>
  rich`${vertices.length === 1 ? 'вершини' : 'вершин'} ${strong(listed(vertices))}`;

/** How each form is answered. */
export const HOW: Partial<Record<Turn['form'], string>> = {
  choice: 'Натисніть на вершину.',
  pick: 'Натискайте на вершини. Повторне натискання знімає вибір.',
  edges: 'Натискайте на ребра.',
  number: 'Наберіть число.',
  table: 'Виберіть клітинку й наберіть число.',
  route: 'Натискайте на вершини по черзі.',
  trail: 'Натискайте на вершини по черзі.',
  brackets: 'Виберіть вершину, наберіть вагу.',
};
