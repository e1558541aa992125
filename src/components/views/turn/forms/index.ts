import type { ComponentType } from 'react';
import type { Turn } from '../../../../practice/turns/turn';
import { ChoiceForm } from './ChoiceForm';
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
  pick: PickForm,
  spot: SpotForm,
  weight: WeightForm,
};
