import {
  commandIn,
  createApp,
  expect,
  freePort,
  paste,
  serveJson,
  startDevServer,
  test,
} from '../support';

test('the printed commands add a proxy and serve the page, which then reaches the API', async ({
  page,
}) => {
  const app = await createApp();
  const port = await freePort();
  app.write({
    'angular.json': (text) => text.replace(':dev-server",', `$& "options": { "port": ${port} },`),
  });
  const products = await serveJson({ products: [{ id: '1', name: 'Lamp' }] });
  const orders = await serveJson({ orders: [{ id: '1', name: 'First order' }] });

  const { output } = await app.ng('generate feature product --api /api/products --paginate');
  const command = commandIn(output, /has no proxy/).replace('http://localhost:3000', products.url);
  const added = await paste(app, command);
  await app.ng(`generate feature order --api /api/orders --paginate --proxy ${orders.url}`);
  const [, serve, url] = /Run "(.*)" and open (.*)/.exec(added.output) ?? [];

  const server = await startDevServer(app, serve);
  try {
    await page.goto(url);
    await page.getByRole('link', { name: 'Lamp' }).click();
    await expect(page.getByRole('heading', { name: 'Lamp' })).toBeVisible();
    await page.goto(url.replace('products', 'orders'));
    await expect(page.getByRole('link', { name: 'First order' })).toBeVisible();
    expect(products.requests.filter((line) => line.includes('orders'))).toEqual([]);
  } finally {
    await Promise.all([server.stop(), products.stop(), orders.stop()]);
  }
});
