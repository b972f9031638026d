import { serve } from '../scripts/serve.mjs';

const APPS = {
  APP_URL: 'tmp/e2e',
  DEMO_URL: 'tmp/demo',
  TWINS_DEVELOPMENT_URL: 'tmp/twins-development',
  TWINS_PRODUCTION_URL: 'tmp/twins-production',
  MATERIAL_URL: 'examples/material-app/dist',
};

/** Serves the test apps and the demo, which `npm test` has built. */
export default async function setup() {
  const servers = [];
  for (const [name, folder] of Object.entries(APPS)) {
    servers.push(await serve(folder));
    process.env[name] = servers.at(-1).url;
  }
  return () => servers.forEach(({ stop }) => stop());
}
