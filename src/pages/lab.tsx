import type { ReactNode } from 'react';
import { onDemand } from '../components/ui/onDemand';
import { Loading, Page } from '../components/ui/Page';

const TITLE = 'Лабораторія';
const Lab = onDemand(() => import('../components/lab'), <Loading title={TITLE} />);

export default function LabPage(): ReactNode {
  return (
    <Page
      title={TITLE}
      description="Намалюйте або відкрийте власну мережу, пройдіть алгоритм крок за кроком і завантажте звіт."
    >
      <Lab />
    </Page>
  );
}
