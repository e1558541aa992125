import type { ComponentType } from 'react';
import type { Turn } from '../../../practice/turns/turn';
import { ChoiceForm } from './ChoiceForm';
import type { FormProps } from './props';
import { RouteForm } from './RouteForm';
import { SpotForm } from './SpotForm';
import { TableForm } from './TableForm';
import { WeightForm } from './WeightForm';

export const FORMS: Record<Turn['form'], ComponentType<FormProps>> = {
  choice: ChoiceForm,
  table: TableForm,
  route: RouteForm,
  spot: SpotForm,
  weight: WeightForm,
};
