// Native radio buttons and checkboxes, drawn as finger-sized chips.
import { useId, type ReactNode } from 'react';
import styles from './styles.module.css';

interface Group<T> {
  readonly legend: string;
  readonly options: readonly (readonly [value: T, text: string])[];
  readonly problem?: string | null;
}

interface ChipsProps<T> extends Group<T> {
  readonly type: 'radio' | 'checkbox';
  readonly chosen: readonly (T | undefined)[];
  readonly onPress: (option: T) => void;
}

function Chips<T extends string | number>({
  legend,
  options,
  problem,
  type,
  chosen,
  onPress,
}: ChipsProps<T>): ReactNode {
  const name = useId();
  return (
    <fieldset className={styles.chips}>
      <legend>{legend}</legend>
      {options.map(([option, text]) => (
        <label key={option}>
          <input
            type={type}
            name={name}
            value={option}
            checked={chosen.includes(option)}
            onChange={() => onPress(option)}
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

interface RadioProps<T> extends Group<T> {
  readonly value: T | undefined;
  readonly onChange: (value: T) => void;
}

export function RadioGroup<T extends string | number>({
  value,
  onChange,
  ...group
}: RadioProps<T>): ReactNode {
  return <Chips type="radio" chosen={[value]} onPress={onChange} {...group} />;
}

interface CheckProps<T> extends Group<T> {
  readonly value: readonly T[];
  /** Gets the chosen values in the order of the options. */
  readonly onChange: (value: T[]) => void;
}

export function CheckGroup<T extends string>({
  value,
  onChange,
  ...group
}: CheckProps<T>): ReactNode {
  const all = group.options.map(([option]) => option);
  const toggle = (pressed: T): void =>
    onChange(all.filter((option) => value.includes(option) !== (option === pressed)));
  return <Chips type="checkbox" chosen={value} onPress={toggle} {...group} />;
}
