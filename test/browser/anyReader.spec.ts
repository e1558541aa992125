import { expect, open, test } from './site';

test('a page fetches no other page until its link is pointed at', async ({ page }) => {
  const fetched = [];
  page.on('request', (request) => fetched.push(request.resourceType()));
  await open(page, '/reference/notation');
  await page.waitForLoadState('networkidle');
  await expect(page.locator('link[rel=prefetch]')).toHaveCount(0);
  fetched.length = 0;
  await page.getByRole('link', { name: 'Лабораторія' }).first().hover();
  await expect.poll(() => fetched).toContain('script');
});
