import { serve } from '../scripts/serve.mjs';

/** Serves the test app and the demo, which `npm test` has built. */
export default async function setup() {
  const [app, demo] = await Promise.all([serve('tmp/e2e'), serve('tmp/demo')]);
  Object.assign(process.env, { APP_URL: app.url, DEMO_URL: demo.url });
  return () => [app, demo].forEach(({ stop }) => stop());
}
