import { expect } from '../board.mjs';

/** The main flows, in the view that `ng add` writes. */
export async function useFirstView(board, url) {
  const { page } = board;
  await page.goto(url);
  await expect(page.locator('gridster-item .ftui-widget-title')).toHaveText('My first widget');
  await expect(board.frame(1)).toBeInViewport({ ratio: 1 });
  await board.button('Add one').click();
  await board.drag(1, 2, 1);
  await board.choose(1, 'Rename');
  await page.getByRole('textbox', { name: 'Name' }).fill('Mine');
  await board.button('Apply').click();
  await board.choose(1, 'Maximise');
  await expect(page).toHaveURL(/maximized=1/);
  await page.goBack();
  await page.reload();
  await expect(page.locator('gridster-item')).toHaveText(/Mine\s*Add one\s*1/);
  await board.expectPlaces({ 1: '2,1 4×3' });
}

/** Runs `ng add` twice and both generators, builds the app, and uses it. */
export async function tryGenerated(workspace, name, board, { ssr = false } = {}) {
  workspace.run(`npx ng add ngx-ftui --project ${name} --skip-confirmation`);
  const added = workspace.snapshot();
  workspace.run(`npx ng add ngx-ftui --project ${name} --skip-confirmation`);
  expect(workspace.snapshot()).toEqual(added);
  workspace.run(`npx ng generate ngx-ftui:widget fleet/PumpLoad --project ${name}`);
  workspace.run(`npx ng generate ngx-ftui:view night-shift --project ${name}`);
  workspace.run(`npx ng build ${name}`);
  const server = await (ssr ? workspace.startServer(name) : workspace.serve(`${name}/browser`));
  await useFirstView(board, server.url);
  await board.page.goto(`${server.url}/night-shift`);
  await expect(board.page.getByRole('heading', { name: 'Night shift' })).toBeVisible();
  if (ssr)
    expect(await (await fetch(`${server.url}/dashboard/overview`)).text()).toContain('My first widget');
}
