// The stylesheets that `ng add` chooses, and how it follows an app into the dark, in workspaces in memory.
import { expect, test } from '@playwright/test';
import { packedLibrary } from '../../scripts/pack.mjs';
import { add, CONFIG, routesFile, SRC } from './in-memory.mjs';

// Packing builds the schematics.
test.beforeAll(packedLibrary);

const BOOTSTRAP = ['bootstrap/dist/css/bootstrap.min.css', 'bootstrap-icons/font/bootstrap-icons.css'];
const ICONS = BOOTSTRAP.slice(1);
const STANDALONE = ['ngx-ftui/styles.css'];
const MATERIAL = { '@angular/material': '^21.0.0' };
const TAILWIND = { tailwindcss: '^4.0.0' };
const GLOBAL = `${SRC}/styles.scss`;
const TEMPLATE = `${SRC}/app/app.html`;
const WHOLE = "@import 'bootstrap/scss/bootstrap';";

const addToScss = (given) => add({ application: { style: 'scss' }, ...given });
const sheet = (content, more) => ({ files: { [GLOBAL]: content, ...more } });
const inHead = (tag) => ({ files: { [`${SRC}/index.html`]: (text) => text.replace('<head>', `$&${tag}`) } });

const STYLES = {
  'a fresh app': [{}, BOOTSTRAP],
  'an app with a route': [{ files: routesFile("{ path: 'home' }") }, STANDALONE],
  'an app with a page and no styles': [{ files: { [TEMPLATE]: '<h2>Shop</h2>' } }, STANDALONE],
  'CSS of its own': [sheet('body { margin: 2rem; }'), STANDALONE],
  'component styles alone': [{ files: { [`${SRC}/app/app.scss`]: 'h1 { color: red; }' } }, STANDALONE],
  Material: [{ packages: MATERIAL }, STANDALONE],
  Tailwind: [{ packages: TAILWIND }, STANDALONE],
  PrimeNG: [{ packages: { primeng: '^21.0.0' } }, STANDALONE],
  'a fork of Bootstrap': [sheet("@use '@coreui/coreui/scss/coreui';"), STANDALONE],
  'a link to Bootstrap': [inHead('<link rel="stylesheet" href="/vendor/bootstrap.min.css">'), STANDALONE],
  'Bootstrap 4': [{ packages: { bootstrap: '^4.6.0' }, ...sheet(WHOLE) }, STANDALONE],
  'Bootstrap 5.2, installed for a wider range': [
    {
      packages: { bootstrap: '*' },
      ...sheet(WHOLE, { '/node_modules/bootstrap/package.json': '{ "version": "5.2.3" }' }),
    },
    STANDALONE,
  ],
  'Bootstrap with another prefix': [sheet(`$prefix: 'my-';\n${WHOLE}`), STANDALONE],
  'Bootstrap for a part of the page': [sheet(`.legacy { ${WHOLE} }`), STANDALONE],
  'Bootstrap in a file that nothing loads': [sheet('', { [`${SRC}/old.scss`]: WHOLE }), STANDALONE],
  "Bootstrap, and classes like the icons' own": [
    sheet(WHOLE, { [TEMPLATE]: '<p class="bi-table"></p>' }),
    STANDALONE,
  ],
  "Bootstrap's mixins alone": [
    sheet("@import 'bootstrap/scss/functions', 'bootstrap/scss/mixins';"),
    STANDALONE,
  ],
  "Bootstrap's grid alone": [sheet("@import 'bootstrap/dist/css/bootstrap-grid.css';"), STANDALONE],
  'Bootstrap in a comment': [sheet(`// ${WHOLE}`), BOOTSTRAP],
  'Bootstrap in a partial': [sheet("@use 'theme';", { [`${SRC}/theme/_index.scss`]: WHOLE }), ICONS],
  'Bootstrap in a Latin-1 file': [sheet(Buffer.from("/* Größe */ @use 'bootstrap';", 'latin1')), ICONS],
  'Material beside Bootstrap': [{ packages: MATERIAL, ...sheet(WHOLE) }, ICONS],
  'Material and --styles=bootstrap': [{ packages: MATERIAL, options: { styles: 'bootstrap' } }, BOOTSTRAP],
  '--styles=standalone': [{ options: { styles: 'standalone' } }, STANDALONE],
};
for (const [title, [given, expected]] of Object.entries(STYLES)) {
  test(`ng add chooses the styles for ${title}`, async () => {
    const { build, listed } = await addToScss(given);
    expect(build.options.styles.slice(0, -1)).toEqual(expected);
    expect('bootstrap-icons' in listed).toBe(expected !== STANDALONE);
    expect(listed.bootstrap).toBe(
      given.packages?.bootstrap ?? (expected === STANDALONE ? undefined : '^5.3.0'),
    );
  });
}

for (const [inject, expected] of [
  [true, ICONS],
  [false, STANDALONE],
]) {
  test(`Bootstrap listed as an object with inject: ${inject} leads to ${expected}`, async () => {
    const entry = { input: 'node_modules/bootstrap/dist/css/bootstrap.css', inject };
    const { build } = await add({ configure: ({ build }) => (build.options.styles = [entry]) });
    expect(build.options.styles).toEqual([...expected, entry]);
  });
}

test('a configuration with its own list of styles gets the stylesheet too', async () => {
  const { build } = await add({
    configure: ({ build }) => (build.configurations.production.styles = [BOOTSTRAP[0]]),
  });
  expect(build.options.styles[0]).toBe(STANDALONE[0]);
  expect(build.configurations.production.styles).toEqual([...STANDALONE, BOOTSTRAP[0]]);
  expect(build.configurations.development.styles).toBeUndefined();
});

test('the stylesheets go to the target that a wrapping builder runs', async () => {
  const wrapper = {
    builder: '@angular-architects/native-federation:build',
    options: { target: 'app:esbuild' },
  };
  const { build, tree } = await add({
    configure: (targets) => Object.assign(targets, { esbuild: targets.build, build: wrapper }),
  });
  const { esbuild } = tree.readJson('/angular.json').projects.app.architect;
  expect(build).toEqual(wrapper);
  expect(esbuild.options.styles.slice(0, -1)).toEqual(BOOTSTRAP);
});

test('ng add prints the stylesheet where the builder is unknown', async () => {
  const { changed, output } = await add({
    files: routesFile("{ path: 'home' }"),
    configure: (targets) => (targets.build = { builder: '@acme/tools:bundle', options: {} }),
  });
  expect(changed).not.toContain('/angular.json');
  expect(output).toMatch(/Left for you:[^]*ngx-ftui\/styles\.css/);
});

test('--styles=bootstrap is refused in an app on an older Bootstrap', async () => {
  const given = { packages: { bootstrap: '~4.6.2' }, options: { styles: 'bootstrap' } };
  await expect(add(given)).rejects.toThrow('the app has Bootstrap 4.6');
});

const rule = (selector) => `${selector} { --ftui-color-scheme: dark; }`;
const system = (selector = ':root') => `@media (prefers-color-scheme: dark) { ${rule(selector)} }`;
const code = (statement) => ({ files: { [CONFIG]: (text) => `${text}\n${statement}` } });
const tailwind = (content, more) => ({ packages: TAILWIND, ...sheet(content, more) });
const DARK_CLASSES = { [TEMPLATE]: '<p class="bg-white dark:bg-black"></p>' };

const DARK = {
  "Tailwind's custom variant": [
    tailwind('@custom-variant dark (&:where(.night, .night *));'),
    rule('.night'),
  ],
  "Tailwind's custom variant, and not a chart's class": [
    tailwind('@custom-variant dark (&:is(.dark *));\n.charts-theme-dark { color: white; }'),
    rule('.dark'),
  ],
  "Tailwind's variant on an attribute": [
    tailwind('@custom-variant dark (&:where([data-look=night], [data-look=night] *));'),
    rule("[data-look='night']"),
  ],
  "Tailwind's darkMode": [
    tailwind('', { '/tailwind.config.js': "module.exports = { darkMode: 'class' };", ...DARK_CLASSES }),
    rule('.dark'),
  ],
  "Tailwind's darkMode with a selector": [
    tailwind('', {
      '/tailwind.config.js': `export default { darkMode: ['selector', '[data-mode="dark"]'] };`,
    }),
    rule("[data-mode='dark']"),
  ],
  "Tailwind's default": [tailwind('', DARK_CLASSES), system()],
  "PrimeNG's selector": [
    code("providePrimeNG({ theme: { preset: Aura, options: { darkModeSelector: '.p-night' } } });"),
    rule('.p-night'),
  ],
  "PrimeNG's default": [code('providePrimeNG({ theme: { preset: Aura } });'), system()],
  CoreUI: [{ packages: { '@coreui/coreui': '^5.0.0' } }, rule("[data-coreui-theme='dark']")],
  'an attribute in a stylesheet': [
    sheet('[data-theme="dark"] { color: white; }'),
    rule("[data-theme='dark']"),
  ],
  'an attribute set in code': [
    code("root.setAttribute('data-bs-theme', isDark ? 'dark' : 'light');"),
    rule("[data-bs-theme='dark']"),
  ],
  'a dataset set in code': [code("root.dataset['colorMode'] = 'dark';"), rule("[data-color-mode='dark']")],
  'a class in a stylesheet': [sheet('body.dark-theme { color: white; }'), rule('.dark-theme')],
  'a class toggled in code': [code("root.classList.toggle('theme-dark', isDark);"), rule('.theme-dark')],
  'a class in a constant': [
    code("const NIGHT = 'night-mode';\nroot.classList.add(NIGHT);"),
    rule('.night-mode'),
  ],
  'a media query': [sheet('@media (prefers-color-scheme: dark) { body { color: white; } }'), system()],
  'a media query that a choice overrides': [
    sheet(
      '.dark { color: white; }\n@media (prefers-color-scheme: dark) { :root:not(.light) { color: white; } }',
    ),
    `${rule('.dark')} ${system(':root:not(.light)')}`,
  ],
};
for (const [title, [given, expected]] of Object.entries(DARK)) {
  test(`dashboards turn dark with ${title}`, async () => {
    const { text } = await addToScss({ ...given, options: { styles: 'standalone' } });
    expect(text(GLOBAL).split('with the app. */')[1].replace(/\s+/g, ' ').trim()).toBe(expected);
  });
}

const NOT_DARK = {
  'dark buttons and bars': sheet('.btn-dark, .navbar-dark, button.dark { color: white; }'),
  'Tailwind with no dark classes': tailwind(''),
  'PrimeNG with dark mode off': code(
    'providePrimeNG({ theme: { preset: Aura, options: { darkModeSelector: false } } });',
  ),
};
for (const [title, given] of Object.entries(NOT_DARK)) {
  test(`ng add only prints the rule for dark in an app with ${title}`, async () => {
    const { changed, output } = await addToScss({ ...given, options: { styles: 'standalone' } });
    expect(changed).not.toContain(GLOBAL);
    expect(output).toContain(rule('.dark'));
  });
}

test('the rule for dark is in the indented syntax in a .sass file', async () => {
  const path = `${SRC}/styles.sass`;
  const { text } = await add({
    application: { style: 'sass' },
    files: { [path]: '.dark\n  color: white\n' },
  });
  expect(text(path)).toMatch(/\n\.dark\n {2}--ftui-color-scheme: dark\n$/);
});
