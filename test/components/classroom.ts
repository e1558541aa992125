// What a student and a teacher do with an assignment.
import { screen, within } from '@testing-library/react';
import { button, field, fill, press, region } from './site';

export const classTable = () => screen.queryByRole('table', { name: 'Результати студентів' });
export const inbox = () => within(region('Додати роботи')).getByLabelText(/^Вставте посилання/);
export const handIn = (scope = screen) => field('Посилання на вашу роботу', scope).value;

export async function enter(name, number) {
  await fill(field('Прізвище та ім’я'), name);
  await fill(field('Номер у списку групи'), number);
  await press(button('До завдань'));
}

export async function paste(text) {
  await fill(inbox(), text);
  await press(button('Додати роботи'));
}
