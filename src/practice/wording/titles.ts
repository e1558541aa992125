import type { Kind, TaskName } from '../taskId';

export const KIND_TITLES: Record<Kind, string> = {
  relief: 'Побудуйте рельєф',
  unit: 'Побудуйте рельєф за одиничних ваг',
  routes: 'Прочитайте шляхи',
  mistake: 'Знайдіть помилку',
  weight: 'Змініть вагу',
  insight: 'Поміркуйте над рельєфом',
};

export function taskTitle({ kind, size, variant }: TaskName): string {
  if (variant === null) return `${KIND_TITLES[kind]}: власна мережа`;
  return `${KIND_TITLES[kind]}: ${size} вершин, варіант\u00a0${variant}`;
}
