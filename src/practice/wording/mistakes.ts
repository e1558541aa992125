import { B, P, rich, type Rich } from '../../text/rich';
import type { MistakeKind } from '../grading/findings';

interface Wording {
  readonly name: Rich;
  /** The rule that the mistake breaks. */
  readonly rule: Rich;
}

export const MISTAKES: Record<MistakeKind, Wording> = {
  'by-number': {
    name: rich`наступна вершина за номером`,
    rule: rich`Чергу визначає вага вершини, а не її номер.`,
  },
  'nearest-neighbour': {
    name: rich`найближчий сусід щойно перевіреної вершини`,
    rule: rich`Вибирають з усіх неперевірених вершин, а не лише із сусідів щойно перевіреної.`,
  },
  'lightest-edge': {
    name: rich`найлегше ребро замість вершини мінімальної ваги`,
    rule: rich`Порівнюють ваги вершин, тобто цілі шляхи від початку, а не окремі ребра.`,
  },
  'already-checked': {
    name: rich`уже перевірена вершина`,
    rule: rich`Кожну вершину перевіряють лише раз.`,
  },
  'edge-only': {
    name: rich`вага ребра без ${P('k')}`,
    rule: rich`До ваги ребра треба додати вагу перевірної вершини.`,
  },
  'missed-improvement': {
    name: rich`пропущене зниження ваги`,
    rule: rich`Не можна оминати жодного неперевіреного сусіда.`,
  },
  'worse-weight': {
    name: rich`вагу замінено більшою`,
    rule: rich`Вага вершини може тільки знижуватися.`,
  },
  'tie-predecessor': {
    name: rich`${B('k')} замінено за рівних ваг`,
    rule: rich`Нерівність у блоці 4 строга: рівна вага нічого не змінює.`,
  },
  'old-predecessor': {
    name: rich`нова вага без нової ${B('k')}`,
    rule: rich`Вагу й ${B('k')} завжди записують разом.`,
  },
  'changed-checked': {
    name: rich`змінено перевірену вершину`,
    rule: rich`Рядок із позначкою * остаточний.`,
  },
  'changed-non-adjacent': {
    name: rich`змінено вершину, не сусідню з перевірною`,
    rule: rich`За один крок змінюються лише сусіди перевірної вершини.`,
  },
  'reversed-route': {
    name: rich`шлях записано навпаки`,
    rule: rich`Таблицю читають із кінця, але шлях записують від початкової вершини.`,
  },
  'summed-weights': {
    name: rich`ваги вершин додано`,
    rule: rich`Вага вершини вже дорівнює протяжності всього шляху до неї.`,
  },
};
