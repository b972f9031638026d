// node scripts/styles.mjs <file>: writes the stylesheet for apps that have no Bootstrap.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import postcss from 'postcss';
import { compileString } from 'sass';

const SOURCE = 'src/framework';
/** The library's own elements. This adds nothing to a selector's specificity. */
const OURS = ':where(.ftui-ours,.ftui-ours :not(.ftui-theirs *),[ftui-button])';
/** Where the variables are declared. A button in a dashboard inherits them, with that dashboard's theme. */
const ROOTS =
  ':is(ftui-dashboard,.ftui-overlay,.ftui-ghost,[ftui-button]:not(ftui-dashboard *,.ftui-overlay *))';
const BANNER =
  '/*! Built from Bootstrap and Bootstrap Icons. Copyright The Bootstrap Authors, MIT licence. */';

const read = (path) => readFileSync(path, 'utf8');
const compile = (text) =>
  compileString(text, {
    loadPaths: ['node_modules'],
    style: 'compressed',
    charset: false,
    quietDeps: true,
    silenceDeprecations: ['import'],
  }).css;

const library = readdirSync(SOURCE, { recursive: true })
  .filter((name) => /(?<!\.spec|\.fixture)\.(ts|html|css)$/.test(name) && !/^(schematics|styles)/.test(name))
  .map((name) => read(`${SOURCE}/${name}`))
  .join('\n');
const words = new Set(library.match(/[\w-]+/g));
const COLOR = '(primary|secondary|success|warning|danger|info)';
/** A `ftui-button` takes any variant, and the colour menu builds its classes' names. */
const isUsed = (name) => words.has(name) || new RegExp(`^(btn-(?!group|check)|text-${COLOR}$)`).test(name);

function canMatch(selector) {
  const wanted = selector.replace(/:not\([^)]*\)/g, '');
  const [tag] = /^[a-z]\w*/.exec(wanted) ?? [];
  if (selector === ':root' || (tag && !library.includes(`<${tag}`))) return false;
  return (wanted.match(/(?<=\.)[\w-]+/g) ?? []).every(isUsed);
}

function parts() {
  const sheet = postcss.parse(compile(read(`${SOURCE}/styles/parts.scss`)));
  sheet.walkComments((comment) => comment.remove());
  sheet.walkRules((rule) => {
    if (rule.parent.name === 'keyframes') return;
    const used = rule.selectors.filter(canMatch);
    if (used.length) rule.selectors = used.map((selector) => selector.replace(/::|$/, `${OURS}$&`));
    else rule.remove();
  });
  sheet.walkAtRules('keyframes', (frames) => (isUsed(frames.params) ? undefined : void frames.remove()));
  // An app may have an animation of that name.
  return sheet.toString().replace(/(?<=@keyframes |animation-name: ?)spinner-border/g, 'ftui-spin');
}

/** Each icon is a mask over the text's colour, of the size and at the place that the font's glyph has. */
function icons() {
  // A feature lists its own icons in its folder.
  const lists = readdirSync(SOURCE, { recursive: true }).filter((name) => name.endsWith('icons.json'));
  const names = [...new Set(lists.flatMap((list) => JSON.parse(read(`${SOURCE}/${list}`))))].sort();
  const imageOf = (name) => {
    const shapes = /<svg[^>]*>([^]*)<\/svg>/.exec(read(`node_modules/bootstrap-icons/icons/${name}.svg`))[1];
    // A hundredth of a pixel is exact enough.
    const svg = `<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 16 16'>${shapes
      .replace(/\s*\n\s*/g, '')
      .replaceAll('"', "'")
      .replace(/(\.\d\d)\d+/g, '$1')}</svg>`;
    return `url("data:image/svg+xml,${svg.replace(/[<>#]/g, encodeURIComponent)}")`;
  };
  const mask = 'mask:var(--_icon) center/contain no-repeat';
  return `${names.map((name) => `.ftui-icon.bi-${name}{--_icon:${imageOf(name)}}`).join('')}
    .ftui-icon:is(${names.map((name) => `.bi-${name}`)})::before{content:'';display:inline-block;width:1em;height:1em;
      vertical-align:-.125em;background:currentColor;-webkit-${mask};${mask};forced-color-adjust:preserve-parent-color}`;
}

/** Bootstrap's variables that `text` or the library reads, following `color-scheme` or else `data-bs-theme`. */
function variables(text) {
  const imports = ['functions', 'variables', 'variables-dark', 'maps', 'mixins', 'root'];
  const [light, dark] = postcss
    .parse(compile(imports.map((name) => `@import 'bootstrap/scss/${name}';`).join('')))
    .nodes.filter(({ type }) => type === 'rule')
    .map(({ nodes }) => new Map(nodes.map(({ prop, value }) => [prop, value?.trim()])));
  const own = read(`${SOURCE}/styles/roots.css`);
  const needed = new Set(`${text} ${library} ${own}`.match(/--bs-[\w-]+/g));
  const names = [...light.keys()].filter(
    (name) => needed.has(name) || new RegExp(`^--bs-${COLOR}$`).test(name),
  );
  const changing = names.filter(
    (name) => dark.has(name) && !name.endsWith('-rgb') && dark.get(name) !== light.get(name),
  );
  const block = (some, valueOf) =>
    some
      .map((name) => `${own.includes(`${name}:`) ? name.replace('--', '--_') : name}:${valueOf(name)}`)
      .join(';');
  return `${ROOTS}{${block(names, (name) => light.get(name))}}
    ${ROOTS}[data-bs-theme=light]{color-scheme:light;--ftui-color-scheme:light}
    ${ROOTS}[data-bs-theme=dark]{color-scheme:dark;--ftui-color-scheme:dark}
    @supports (color:light-dark(red,red)){${ROOTS}{${block(changing, (name) => `light-dark(${light.get(name)},${dark.get(name)})`)}}}
    @supports not (color:light-dark(red,red)){${ROOTS}{color-scheme:light}${ROOTS}[data-bs-theme=dark]{${block(changing, (name) => dark.get(name))}}}
    ${own.replace(/:root\b(?!`)/g, ROOTS)}`;
}

const rules = parts();
const all = compileString(variables(rules) + rules + icons(), {
  syntax: 'css',
  style: 'compressed',
  charset: false,
});
writeFileSync(process.argv[2], `${BANNER}\n${all.css}\n`);
