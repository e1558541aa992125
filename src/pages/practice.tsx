import type { ReactNode } from 'react';
import { Page } from '../components/ui/Page';
import { Practice } from '../components/practice';

export default function PracticePage(): ReactNode {
  return (
    <Page
      title="Вправи"
      description="Завдання за варіантами: заповніть таблиці рельєфу, а сайт пояснить кожну помилку."
    >
      <Practice />
    </Page>
  );
}
