import { KINDS } from '../../src/practice/taskId';
import { button, expect, field, open, radio, test } from './site';

test('every kind of worksheet prints a variant a page, and keys apart', async ({ page }) => {
  await open(page, '/teach');
  await field(page, 'Останній варіант').fill('0');
  await expect(button(page, 'Друкувати')).toBeDisabled();
  await field(page, 'Останній варіант').fill('3');
  for (const kind of KINDS) {
    for (const size of [5, 8, 12]) {
      await page.locator(`input[type=radio][value="${kind}"]`).check();
      await radio(page, `${size} вершин`).check();
      const pdf = await page.pdf({ preferCSSPageSize: true });
      expect(pdf.toString('latin1').match(/\/Type \/Page\b/g), `${kind} ${size}`).toHaveLength(3);
    }
  }
  await expect(page.getByRole('heading', { name: /^Відповіді/ })).toHaveCount(0);
  await radio(page, 'Відповіді').check();
  await expect(page.getByRole('article')).toHaveText(Array(3).fill(/Остаточні ваги.*Два центри/));
  await radio(page, 'Змініть вагу').check();
  await expect(page.getByRole('article')).toHaveText(Array(3).fill(/стане єдиним найкоротшим/));
});
