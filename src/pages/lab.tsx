import { toolPage } from '../components/ui/Page';

export default toolPage(
  'Лабораторія',
  'Намалюйте або відкрийте власну мережу, пройдіть алгоритм крок за кроком і завантажте звіт.',
  () => import('../components/lab'),
);
