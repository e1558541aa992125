import { B, P, rich, type Rich } from '../../text/rich';
import type { MistakeKind } from '../grading/findings';
import {
  FINAL_WEIGHTS,
  reliefBlock,
  ROUTE_NOTATION,
  routeBlock,
  TWO_CRITERIA,
  UNREACHABLE,
  WHAT_IS_RELIEF,
  WORKED_EXAMPLE,
  type LessonLink,
} from './lessonLinks';

interface Wording {
  readonly name: Rich;
  /** The rule that the mistake breaks. */
  readonly rule: Rich;
  readonly lesson: LessonLink;
}

export const MISTAKES: Record<MistakeKind, Wording> = {
  'by-number': {
    name: rich`наступна вершина за номером`,
    rule: rich`Чергу визначає вага вершини, а не її номер.`,
    lesson: reliefBlock(2),
  },
  'nearest-neighbour': {
    name: rich`вибір лише серед сусідів щойно перевіреної вершини`,
    rule: rich`Вибирають з усіх неперевірених вершин, а не лише із сусідів щойно перевіреної.`,
    lesson: reliefBlock(2),
  },
  'lightest-edge': {
    name: rich`найлегше ребро замість вершини мінімальної ваги`,
    rule: rich`Порівнюють ваги вершин, тобто цілі шляхи від початку, а не окремі ребра.`,
    lesson: reliefBlock(2),
  },
  'already-checked': {
    name: rich`уже перевірена вершина`,
    rule: rich`Кожну вершину перевіряють лише раз.`,
    lesson: reliefBlock(7),
  },
  'not-lightest': {
    name: rich`вершина не з найменшою вагою`,
    rule: rich`Серед рядків без позначки * беруть той, де вага найменша.`,
    lesson: reliefBlock(2),
  },
  'edge-only': {
    name: rich`вага ребра без ${P('k')}`,
    rule: rich`До ваги ребра треба додати вагу перевірної вершини.`,
    lesson: reliefBlock(3),
  },
  'missed-improvement': {
    name: rich`пропущене зниження ваги`,
    rule: rich`Не можна оминати жодного неперевіреного сусіда.`,
    lesson: reliefBlock(6),
  },
  'worse-weight': {
    name: rich`вагу замінено більшою`,
    rule: rich`Вага вершини може тільки знижуватися.`,
    lesson: reliefBlock(4),
  },
  'tie-predecessor': {
    name: rich`${B('k')} замінено за рівних ваг`,
    rule: rich`Нерівність у блоці 4 строга: рівна вага нічого не змінює.`,
    lesson: reliefBlock(4),
  },
  'old-predecessor': {
    name: rich`нова вага без нової ${B('k')}`,
    rule: rich`Вагу й ${B('k')} завжди записують разом.`,
    lesson: reliefBlock(5),
  },
  'changed-checked': {
    name: rich`змінено остаточний рядок`,
    rule: rich`Рядки з позначкою * і рядок самої перевірної вершини вже не змінюються.`,
    lesson: reliefBlock(7),
  },
  'changed-non-adjacent': {
    name: rich`змінено вершину, не сусідню з перевірною`,
    rule: rich`За один крок змінюються лише сусіди перевірної вершини.`,
    lesson: reliefBlock(3),
  },
  'wrong-predecessor': {
    name: rich`не та вершина у стовпці ${B('k')}`,
    rule: rich`У стовпці ${B('k')} стоїть вершина, від якої одержано вагу. Перевірну пишуть туди лише тоді, коли вага знизилася.`,
    lesson: reliefBlock(5),
  },
  'wrong-edge': {
    name: rich`вага іншого ребра`,
    rule: rich`До ваги перевірної вершини додають вагу саме того ребра, що веде від неї до сусіда.`,
    lesson: reliefBlock(3),
  },
  addition: {
    name: rich`помилка в додаванні`,
    rule: rich`Нова вага — це сума двох чисел: ваги перевірної вершини й ваги ребра до сусіда.`,
    lesson: reliefBlock(3),
  },
  'reversed-route': {
    name: rich`шлях записано навпаки`,
    rule: rich`Таблицю читають із кінця, але шлях записують від початкової вершини.`,
    lesson: ROUTE_NOTATION,
  },
  'wrong-ends': {
    name: rich`не той початок або кінець шляху`,
    rule: rich`У записі шляху першою стоїть початкова вершина, а останньою — кінцева.`,
    lesson: ROUTE_NOTATION,
  },
  'off-table': {
    name: rich`шлях не за стовпцем ${B('k')}`,
    rule: rich`Перед кожною вершиною шляху стоїть та, яку записано в її рядку у стовпці ${B('k')}.`,
    lesson: routeBlock(4),
  },
  'summed-weights': {
    name: rich`ваги вершин додано`,
    rule: rich`Вага вершини вже дорівнює протяжності всього шляху до неї.`,
    lesson: ROUTE_NOTATION,
  },
  'wrong-length': {
    name: rich`протяжність не дорівнює вазі вершини`,
    rule: rich`Протяжність шляху до вершини — це її вага, тобто число у стовпці ${P('i')}.`,
    lesson: routeBlock(3),
  },
  'equal-rival': {
    name: rich`шлях найкоротший, але не єдиний`,
    rule: rich`Єдиний найкоротший шлях має бути строго коротшим за кожен інший: рівності не досить.`,
    lesson: reliefBlock(4),
  },
  'shorter-rival': {
    name: rich`залишився коротший шлях`,
    rule: rich`Ребро має належати лише одному з двох шляхів, а його вага — змінитися більше ніж на різницю їхніх протяжностей.`,
    lesson: reliefBlock(4),
  },
  'past-boundary': {
    name: rich`вагу змінено більше, ніж треба`,
    rule: rich`Знайдіть вагу, за якої шляхи зрівняються, і візьміть найближче до неї ціле число, за якого заданий шлях уже коротший.`,
    lesson: reliefBlock(4),
  },
  consequence: {
    name: rich`наслідок замість самої помилки`,
    rule: rich`Помилка там, де вперше порушено правило. Те, що далі обчислено з хибного запису чи вибору, — лише її наслідки.`,
    lesson: WORKED_EXAMPLE,
  },
  'false-alarm': {
    name: rich`правильне місце названо помилкою`,
    rule: rich`На кожному кроці перевіряють дві речі: чи найменшу вагу має вибрана вершина й чи правильно оновлено її сусідів.`,
    lesson: WORKED_EXAMPLE,
  },
  'provisional-as-final': {
    name: rich`тимчасову вагу названо остаточною`,
    rule: rich`Вага неперевіреної вершини ще може знизитися, доки є інша неперевірена вершина з меншою вагою.`,
    lesson: FINAL_WEIGHTS,
  },
  'checked-can-fall': {
    name: rich`пропущено перевірену вершину`,
    rule: rich`Позначка * означає, що коротшого шляху до вершини вже не буде.`,
    lesson: reliefBlock(7),
  },
  'only-starred': {
    name: rich`пропущено найменшу з неперевірених ваг`,
    rule: rich`Найменша з неперевірених ваг уже остаточна: шлях через іншу неперевірену вершину не коротший.`,
    lesson: FINAL_WEIGHTS,
  },
  'no-road': {
    name: rich`перехід без ребра`,
    rule: rich`Кожні дві сусідні вершини шляху має з’єднувати ребро.`,
    lesson: ROUTE_NOTATION,
  },
  'skipped-stop': {
    name: rich`шлях оминає задану вершину`,
    rule: rich`Треба сполучити два найкоротші шляхи: до заданої вершини й від неї.`,
    lesson: WHAT_IS_RELIEF,
  },
  'through-closed': {
    name: rich`шлях через закрите місце`,
    rule: rich`Після закриття таблиця правильна лише для шляхів, які оминають закрите місце. Решту шукають заново, і шляху може не бути.`,
    lesson: WHAT_IS_RELIEF,
  },
  'longer-route': {
    name: rich`шлях можливий, але не найкоротший`,
    rule: rich`Щоб не пропустити коротшого шляху, будують рельєф, а не йдуть щоразу найлегшим ребром.`,
    lesson: WHAT_IS_RELIEF,
  },
  'missed-detour': {
    name: rich`досяжну вершину названо недосяжною`,
    rule: rich`Вершина недосяжна лише тоді, коли до неї не веде жоден шлях, навіть найдовший.`,
    lesson: UNREACHABLE,
  },
  'old-length': {
    name: rich`протяжність зі старої таблиці`,
    rule: rich`Вага в таблиці — це протяжність того шляху, який дає таблиця. Для іншого шляху ваги ребер додають заново.`,
    lesson: WHAT_IS_RELIEF,
  },
  'wrong-total': {
    name: rich`неправильна сума ваг ребер`,
    rule: rich`Протяжність шляху — це сума ваг усіх його ребер.`,
    lesson: WHAT_IS_RELIEF,
  },
  'fewer-edges': {
    name: rich`центр вибрано за кількістю ребер`,
    rule: rich`Ближчий той центр, від якого шлях коротший, навіть якщо ребер на цьому шляху більше.`,
    lesson: TWO_CRITERIA,
  },
  'farther-depot': {
    name: rich`вибрано дальший центр`,
    rule: rich`Порівнюють найкоротші шляхи від обох центрів, тобто ваги вершини у двох рельєфах.`,
    lesson: WHAT_IS_RELIEF,
  },
};
