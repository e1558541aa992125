import clsx from 'clsx';
import { useId, type ComponentProps, type ReactNode } from 'react';
import styles from './styles.module.css';

export interface SelectProps<T> {
  readonly label: string;
  readonly value: T;
  readonly options: readonly (readonly [value: T, text: string])[];
  readonly onChange: (value: T) => void;
}

export function Select<T extends string | number>({
  label,
  value,
  options,
  onChange,
}: SelectProps<T>): ReactNode {
  const id = useId();
  return (
    <span className={styles.labelled}>
      <label htmlFor={id}>{label}</label>
      <select
        id={id}
        className={styles.select}
        value={value}
        onChange={(event) => onChange(options[event.target.selectedIndex][0])}
      >
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </span>
  );
}

interface SwitchProps {
  readonly label: string;
  readonly checked: boolean;
  readonly onChange: (checked: boolean) => void;
}

export function Switch({ label, checked, onChange }: SwitchProps): ReactNode {
  return (
    <label className={styles.switch}>
      <input
        type="checkbox"
        role="switch"
        checked={checked}
        onChange={(event) => onChange(event.target.checked)}
      />
      {label}
    </label>
  );
}

export interface FieldProps extends Omit<ComponentProps<'input'>, 'onChange'> {
  readonly label: string;
  /** For a field in a table, whose headings already say what it is. */
  readonly hideLabel?: boolean;
  /** Shown beside the field, and announced. */
  readonly problem?: string | null;
  readonly onChange: (text: string) => void;
}

export function Field({
  label,
  hideLabel,
  problem,
  onChange,
  className,
  ...rest
}: FieldProps): ReactNode {
  const id = useId();
  return (
    <div className={clsx(styles.field, className)}>
      {!hideLabel && <label htmlFor={id}>{label}</label>}
      <input
        id={id}
        className={styles.input}
        autoComplete="off"
        aria-label={hideLabel ? label : undefined}
        aria-invalid={Boolean(problem)}
        aria-describedby={problem ? `${id}-problem` : undefined}
        onChange={(event) => onChange(event.target.value)}
        {...rest}
      />
      {problem && (
        <span id={`${id}-problem`} role="alert" className={styles.problem}>
          {problem}
        </span>
      )}
    </div>
  );
}

export function TextArea(props: ComponentProps<'textarea'>): ReactNode {
  return <textarea className={styles.input} {...props} />;
}
