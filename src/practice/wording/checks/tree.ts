import type { Setup } from '../../../networks/setup';
import { listed } from '../../../text/plural';
import { asVertex, B, rich, strong } from '../../../text/rich';
import { hints, ofNamed, type Texts } from './texts';

const MOST_ROUTES_TO_LIST = 4;

export const TREE_TEXTS = {
  tree: (right: readonly string[]): Texts => ({
    prompt: rich`Намалюйте дерево шляхів: позначте всі його ребра.`,
    hints: hints(
      rich`Візьміть будь-який рядок. Яке ребро з’єднує його вершину з її ${B('k')}?`,
      rich`Кожен рядок, де є ${B('k')}, дає одне ребро: між його вершиною та її ${B('k')}.`,
    ),
    worked: rich`По одному ребру на кожну вершину, крім кореня: ${strong(listed(right))}.`,
  }),

  load: (parent: string, vertex: string, served: readonly string[]): Texts => ({
    prompt: rich`Дерево намальовано синім. До скількох вершин їде пошта ребром ${asVertex(parent)}\u2060–\u2060${asVertex(vertex)}?`,
    label: rich`Вершин`,
    hints: hints(
      rich`Куди можна дістатися синіми ребрами, проїхавши виділене?`,
      rich`Рахують вершину, до якої веде ребро, і всі вершини дерева за нею.`,
    ),
    worked: rich`Цим ребром їде пошта до ${ofNamed(served)}. Усього вершин: ${strong(served.length)}.`,
  }),

  count: ({ source, unit }: Setup, vertex: string, routes: readonly string[][]): Texts => ({
    prompt: rich`${unit ? 'Усі ваги ребер тут дорівнюють 1. ' : ''}Скільки найкоротших шляхів веде від вершини ${asVertex(source)} до вершини ${asVertex(vertex)}?`,
    label: rich`Шляхів`,
    hints: hints(
      rich`Через яких сусідів до вершини ${vertex} їхати найближче? Скільки шляхів веде до кожного з них?`,
      rich`Знайдіть сусідів, через яких до вершини їхати найближче. Додайте кількості шляхів до них.`,
    ),
    worked: rich`Їх ${strong(routes.length)}: ${routes
      .slice(0, MOST_ROUTES_TO_LIST)
      .map((stops) => stops.join('\u2060–\u2060'))
      .join('; ')}${routes.length > MOST_ROUTES_TO_LIST ? ' тощо' : ''}.`,
  }),
};
