import type { ReactNode } from 'react';
import { plainText } from '../../../../text/rich';
import { RichText } from '../../../ui/RichText';
import { Board } from './Board';
import { HandInput } from './HandInput';
import { Keypad } from './Keypad';
import { write, type FormProps } from './formProps';
import styles from './styles.module.css';
import { typeNumber } from './typing';

/** One number. */
export function NumberForm(form: FormProps): ReactNode {
  const { turn, answer, hand } = form;
  const { marks, label = [], inHand: field = '' } = turn;
  const press = (key: string): void =>
    write(form, field, typeNumber(answer[field] ?? '', key, hand?.fresh ?? false));

  return (
    <Board form={form} graph={{ marks }} keys={<Keypad onKey={hand ? press : undefined} />}>
      <label className={styles.number}>
        <span>
          <RichText text={label} />
        </span>
        <HandInput form={form} field={field} aria-label={plainText(label)} />
      </label>
    </Board>
  );
}
