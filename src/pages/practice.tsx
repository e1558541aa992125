import type { ReactNode } from 'react';
import { onDemand } from '../components/ui/onDemand';
import { Loading, Page } from '../components/ui/Page';

const TITLE = 'Вправи';
const Practice = onDemand(() => import('../components/practice'), <Loading title={TITLE} />);

export default function PracticePage(): ReactNode {
  return (
    <Page
      title={TITLE}
      description="Завдання за варіантами: заповніть таблиці рельєфу, а сайт пояснить кожну помилку."
    >
      <Practice />
    </Page>
  );
}
