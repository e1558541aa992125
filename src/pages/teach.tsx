import { toolPage } from '../components/ui/Page';

export default toolPage(
  'Викладачам',
  'Завдання для групи за посиланням, таблиця результатів, аркуші для друку й банк питань для Moodle.',
  () => import('../components/teach'),
);
