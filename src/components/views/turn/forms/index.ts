import type { ComponentType } from 'react';
import type { Turn } from '../../../../practice/turns/turn';
import { ChoiceForm } from './ChoiceForm';
import { EdgesForm } from './EdgesForm';
import { NumberForm } from './NumberForm';
import { PickForm } from './PickForm';
import type { FormProps } from './formProps';
import { RouteForm } from './RouteForm';
import { SpotForm } from './SpotForm';
import { TableForm } from './TableForm';
import { WeightForm } from './WeightForm';

export const FORMS: Record<Turn['form'], ComponentType<FormProps>> = {
  choice: ChoiceForm,
  table: TableForm,
  route: RouteForm,
  detour: RouteForm,
  trail: RouteForm,
  brackets: RouteForm,
  pick: PickForm,
  edges: EdgesForm,
  number: NumberForm,
  spot: SpotForm,
  weight: WeightForm,
};
