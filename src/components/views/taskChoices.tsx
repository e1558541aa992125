import type { ReactNode } from 'react';
import type { Series } from '../../classroom/tasks';
import {
  KINDS,
  newestVersion,
  SIZES,
  withVersion,
  type Kind,
  type PracticeMode,
  type Size,
} from '../../practice/tasks/id';
import { kindOf } from '../../practice/tasks';
import { MODE_TITLES } from '../../practice/tasks/words';
import { Hint, RadioGroup } from '../ui/controls';

interface Choice<T> {
  readonly value: T;
  readonly onChange: (value: T) => void;
}

const ABOUT_MODES: Record<PracticeMode, string> = {
  training: 'Кожну відповідь перевіряємо одразу; є підказки.',
  test: 'Без підказок. Перевірка й розбір — наприкінці; кожну помилку рахуємо один раз.',
  paper:
    'Розв’язують на папері, а на сайті заповнюють лише останню таблицю, у репетиції — ще й шляхи.',
};

export function askOrdinal(most: number): string {
  return `Введіть ціле число від 1 до ${most}.`;
}

export function KindChoice({
  kinds = KINDS,
  ...choice
}: Choice<Kind> & { readonly kinds?: readonly Kind[] }): ReactNode {
  return (
    <RadioGroup
      legend="Вид завдання"
      options={kinds.map((kind) => [kind, kindOf(kind).title])}
      {...choice}
    />
  );
}

export function SizeChoice(choice: Choice<Size>): ReactNode {
  return (
    <RadioGroup
      legend="Розмір графа"
      options={SIZES.map((size) => [size, `${size} вершин`])}
      {...choice}
    />
  );
}

export function KindAndSize({ value, onChange }: Choice<Series>): ReactNode {
  const { kind, size, version = 1 } = value;
  const { versions } = kindOf(kind);
  return (
    <>
      <KindChoice
        value={kind}
        onChange={(next) => onChange(withVersion({ kind: next, size }, newestVersion(next)))}
      />
      {/* A variant's number on an older printed sheet still has to open. */}
      {versions.length > 1 && (
        <RadioGroup
          legend="Редакція (якщо на аркуші її не вказано — перша)"
          value={version}
          options={versions
            .map((_, at): [number, string] => [
              at + 1,
              at + 1 === versions.length ? `${at + 1}, чинна` : String(at + 1),
            ])
            .reverse()}
          onChange={(next) => onChange(withVersion({ kind, size }, next))}
        />
      )}
      <SizeChoice value={size} onChange={(next) => onChange({ ...value, size: next })} />
    </>
  );
}

export function ModeChoice({
  modes,
  ...choice
}: Choice<PracticeMode> & { readonly modes: readonly PracticeMode[] }): ReactNode {
  return (
    <>
      <RadioGroup
        legend="Режим"
        options={modes.map((mode) => [mode, MODE_TITLES[mode]])}
        {...choice}
      />
      <Hint>{ABOUT_MODES[choice.value]}</Hint>
    </>
  );
}
