import type { ReactNode } from 'react';
import { Lab } from '../components/lab';
import { Page } from '../components/ui/Page';

export default function LabPage(): ReactNode {
  return (
    <Page
      title="Лабораторія"
      description="Намалюйте або відкрийте власну мережу, пройдіть алгоритм крок за кроком і завантажте звіт."
    >
      <Lab />
    </Page>
  );
}
