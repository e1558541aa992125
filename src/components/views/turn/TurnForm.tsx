import type { ComponentProps, ComponentType, ReactNode } from 'react';
import type { FormName } from '../../../practice/asking/forms';
import { BracketsForm } from './forms/BracketsForm';
import { ChoiceForm } from './forms/ChoiceForm';
import { EdgesForm } from './forms/EdgesForm';
import { HeadingForm } from './forms/HeadingForm';
import { NumberForm } from './forms/NumberForm';
import { PickForm } from './forms/PickForm';
import type { FormProps } from './forms/formProps';
import { RouteForm } from './forms/RouteForm';
import { SpotForm } from './forms/SpotForm';
import { TableForm } from './forms/TableForm';
import { WeightForm } from './forms/WeightForm';

const FORMS: Record<FormName, ComponentType<FormProps>> = {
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

interface Props extends ComponentProps<'form'> {
  readonly form: FormProps;
  /** Stands before the picture and the fields, and `children` after them. */
  readonly question: ReactNode;
  /** The picture and the fields are left out. */
  readonly closed?: boolean;
  /** Enter and the submit button do nothing. */
  readonly paused?: boolean;
}

/** The form of a turn, in a task and in a lesson alike. `useTurn` gives it its state. */
export function TurnForm({ form, question, closed, paused, children, ...rest }: Props): ReactNode {
  const Form = FORMS[form.turn.form];
  return (
    <form
      {...rest}
      data-form={form.turn.form}
      onSubmit={(event) => {
        event.preventDefault();
        if (!paused) form.onSubmit(form.answer);
      }}
    >
      {question}
      {!closed && <Form {...form} />}
      {children}
    </form>
  );
}
