import type { ReactNode } from 'react';
import { plainText } from '../../../../text/rich';
import { RichText } from '../../../ui/RichText';
import { Board } from './Board';
import { AnswerInput } from './AnswerInput';
import { Keypad } from './Keypad';
import { typeInto, type FormProps } from './formProps';
import styles from './styles.module.css';

export function NumberForm(form: FormProps): ReactNode {
  const { marks, label = [], firstField: field = '' } = form.turn;
  const press = (key: string): void => typeInto(form, field, key);

  return (
    <Board form={form} graph={{ marks }} keys={<Keypad onKey={form.active ? press : undefined} />}>
      <label className={styles.number}>
        <span>
          <RichText text={label} />
        </span>
        <AnswerInput form={form} field={field} aria-label={plainText(label)} />
      </label>
    </Board>
  );
}
