import type { ReactNode } from 'react';
import { NONE } from '../../../../practice/asking/fields';
import { Button } from '../../../ui/controls';
import type { FormProps } from './formProps';
import styles from './styles.module.css';

/** The form as its fields see it: writing in one takes back the answer «none». */
export const withoutNone = (form: FormProps): FormProps =>
  form.answer.none ? { ...form, answer: {} } : form;

/** Answers that there is no route, or no further step. */
export function NoneButton({
  form,
  text,
}: {
  readonly form: FormProps;
  readonly text: string;
}): ReactNode {
  const isOn = Boolean(form.answer.none);
  return (
    <Button
      className={styles.none}
      aria-pressed={isOn}
      onClick={() => form.onAnswer(isOn ? {} : NONE)}
    >
      {text}
    </Button>
  );
}
