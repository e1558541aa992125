import type { ReactNode } from 'react';
import styles from './styles.module.css';

interface Props<T> {
  readonly legend: string;
  readonly value: readonly T[];
  readonly options: readonly (readonly [value: T, text: string])[];
  readonly problem?: string | null;
  /** Gets the chosen values in the order of the options. */
  readonly onChange: (value: T[]) => void;
}

/** Like `RadioGroup`, for any number of choices. */
export function CheckGroup<T extends string>({
  legend,
  value,
  options,
  problem,
  onChange,
}: Props<T>): ReactNode {
  const toggle = (toggled: T): void =>
    onChange(
      options
        .map(([option]) => option)
        .filter((option) => value.includes(option) !== (option === toggled)),
    );
  return (
    <fieldset className={styles.radios}>
      <legend>{legend}</legend>
      {options.map(([option, text]) => (
        <label key={option}>
          <input type="checkbox" checked={value.includes(option)} onChange={() => toggle(option)} />
          {text}
        </label>
      ))}
      {problem && (
        <span role="alert" className={styles.problem}>
          {problem}
        </span>
      )}
    </fieldset>
  );
}
