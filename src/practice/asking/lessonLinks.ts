/** The place in a lesson that teaches a rule. */
export interface LessonLink {
  readonly to: string;
  readonly text: string;
}

export const reliefBlock = (block: number): LessonLink => ({
  to: `/lessons/relief#block-${block}`,
  text: `Урок: блок\u00a0${block}`,
});

export const routeBlock = (block: number): LessonLink => ({
  to: `/lessons/routes#block-${block}`,
  text: `Урок про шляхи: блок\u00a0${block}`,
});

export const ROUTE_NOTATION: LessonLink = {
  to: '/lessons/routes#прочитайте-шлях-рядок-за-рядком',
  text: 'Урок про шляхи',
};

export const WORKED_EXAMPLE: LessonLink = {
  to: '/lessons/example#таблиці-кроків',
  text: 'Урок: таблиці кроків',
};

export const WHAT_IS_RELIEF: LessonLink = {
  to: '/lessons/problem#рельєф-графа',
  text: 'Урок про рельєф',
};

export const FINAL_WEIGHTS: LessonLink = {
  to: '/lessons/why-it-works#чому-вага-перевіреної-вершини-остаточна',
  text: 'Урок: чому це так',
};

export const UNREACHABLE: LessonLink = {
  to: '/lessons/why-it-works#якщо-граф-незвязний',
  text: 'Урок: незв’язний граф',
};

export const TWO_CRITERIA: LessonLink = {
  to: '/lessons/unit-weights#два-критерії-поруч',
  text: 'Урок: два критерії',
};
