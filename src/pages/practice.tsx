import { toolPage } from '../components/ui/Page';

export default toolPage(
  'Вправи',
  'Завдання за варіантами: заповніть таблиці рельєфу, а сайт пояснить кожну помилку.',
  () => import('../components/practice'),
);
