import type { ComponentType } from 'react';
import type { FormName } from '../../../../practice/asking/forms';
import { BracketsForm } from './BracketsForm';
import { ChoiceForm } from './ChoiceForm';
import { EdgesForm } from './EdgesForm';
import { HeadingForm } from './HeadingForm';
import { NumberForm } from './NumberForm';
import { PickForm } from './PickForm';
import type { FormProps } from './formProps';
import { RouteForm } from './RouteForm';
import { SpotForm } from './SpotForm';
import { TableForm } from './TableForm';
import { WeightForm } from './WeightForm';

export const FORMS: Record<FormName, ComponentType<FormProps>> = {
  choice: ChoiceForm,
  table: TableForm,
  heading: HeadingForm,
  route: RouteForm,
  detour: RouteForm,
  trail: RouteForm,
  brackets: BracketsForm,
  pick: PickForm,
  edges: EdgesForm,
  number: NumberForm,
  spot: SpotForm,
  weight: WeightForm,
};

/** How a form is answered, where the prompt is too short to say. */
export const HOW: Partial<Record<FormName, string>> = {
  choice: 'Натисніть на вершину.',
  pick: 'Натискайте на вершини. Повторне натискання знімає вибір.',
  edges: 'Натискайте на ребра.',
  number: 'Наберіть число.',
  table: 'Виберіть клітинку й наберіть число.',
  route: 'Натискайте на вершини по черзі.',
  trail: 'Натискайте на вершини по черзі.',
  brackets: 'Вершина, її вага, потім →.',
};
