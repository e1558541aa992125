import type { ReactNode } from 'react';
import { KINDS, LAST_VARIANT, SIZES, type TaskId } from '../../practice/taskId';
import { KIND_TITLES } from '../../practice/wording/tasks';
import { RadioGroup } from '../ui/controls';

export type Sort = Omit<TaskId, 'variant'>;

export const BAD_VARIANT = `Введіть ціле число від 1 до ${LAST_VARIANT}.`;

export function KindAndSize({
  value,
  onChange,
}: {
  readonly value: Sort;
  readonly onChange: (sort: Sort) => void;
}): ReactNode {
  return (
    <>
      <RadioGroup
        legend="Вид завдання"
        value={value.kind}
        options={KINDS.map((kind) => [kind, KIND_TITLES[kind]])}
        onChange={(kind) => onChange({ ...value, kind })}
      />
      <RadioGroup
        legend="Розмір графа"
        value={value.size}
        options={SIZES.map((size) => [size, `${size} вершин`])}
        onChange={(size) => onChange({ ...value, size })}
      />
    </>
  );
}
