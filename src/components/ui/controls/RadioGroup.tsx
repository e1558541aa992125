import { useId, type ReactNode } from 'react';
import styles from './styles.module.css';

interface Props<T> {
  readonly legend: string;
  readonly value: T | undefined;
  readonly options: readonly (readonly [value: T, text: string])[];
  readonly problem?: string;
  readonly onChange: (value: T) => void;
}

/** Native radio buttons, drawn as finger-sized chips. */
export function RadioGroup<T extends string | number>({
  legend,
  value,
  options,
  problem,
  onChange,
}: Props<T>): ReactNode {
  const name = useId();
  return (
    <fieldset className={styles.radios}>
      <legend>{legend}</legend>
      {options.map(([option, text]) => (
        <label key={option}>
          <input
            type="radio"
            name={name}
            value={option}
            checked={option === value}
            onChange={() => onChange(option)}
          />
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
