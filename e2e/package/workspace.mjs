import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, delimiter, dirname, join } from 'node:path';
import { findBrowser, flags, sandbox } from '../../scripts/browser.cjs';
import { packedLibrary } from '../../scripts/pack.mjs';
import { serve } from '../../scripts/serve.mjs';

const STYLES = ['bootstrap/dist/css/bootstrap.min.css', 'bootstrap-icons/font/bootstrap-icons.css'];

const versionOf = (name) => JSON.parse(readFileSync(`node_modules/${name}/package.json`, 'utf8')).version;

/** With the environment of a user's shell, not that of the npm script that runs the tests. */
export function run(command, cwd, more) {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(?!config_registry)/.test(name)),
  );
  try {
    return execSync(command, {
      cwd,
      env: { ...env, NG_CLI_ANALYTICS: 'false', FORCE_COLOR: undefined, NO_COLOR: '1', ...more },
      encoding: 'utf8',
      stdio: 'pipe',
    });
  } catch (error) {
    throw new Error(`${command}\n${error.stdout}\n${error.stderr}`, { cause: error });
  }
}

/** An `ng new` workspace outside the checkout, with one application per way of setting one up. */
export class Workspace {
  parent = mkdtempSync(join(tmpdir(), 'ftui-'));
  folder = join(this.parent, 'apps');
  /** They run until the workspace goes, since a page may still be loading a font when its test ends. */
  servers = [];

  /** `cli` is by default the checkout's version. `node` is a major version to use instead of the running one. */
  constructor(applications, { cli = versionOf('@angular/cli'), node } = {}) {
    if (node) {
      run(
        `micromamba create --yes --quiet --prefix ./node --channel conda-forge nodejs=${node}`,
        this.parent,
      );
      this.env = {
        PATH: `${join(this.parent, 'node/bin')}${delimiter}${process.env.PATH}`,
      };
    }
    // Not the checkout's own copy, which would find the checkout's workspace.
    const ng = `npx --yes --prefer-offline @angular/cli@${cli}`;
    const quiet = '--skip-install --defaults';
    run(`${ng} new apps --create-application=false --skip-git ${quiet}`, this.parent, this.env);
    for (const [name, options] of Object.entries(applications))
      this.run(`${ng} generate application ${name} ${quiet} ${options}`);
    // The newest CLI may name a patch of its builder that is not published yet.
    this.edit('package.json', (text) => text.replace(/("@angular\/[\w-]+": "\^\d+\.\d+)\.\d+/g, '$1.0'));
    this.matchBuilderToServer();
  }

  /** The builder needs at least its own patch of @angular/ssr, which may be published later. */
  matchBuilderToServer() {
    const config = JSON.parse(this.read('package.json'));
    const range = config.dependencies['@angular/ssr'];
    if (!range) return;
    const [servers, builders] = ['ssr', 'build'].map((name) =>
      [JSON.parse(this.run(`npm view "@angular/${name}@${range}" version --json`))].flat(),
    );
    config.devDependencies['@angular/build'] = builders
      .filter((version) => servers.includes(version))
      .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
      .at(-1);
    this.write('package.json', JSON.stringify(config, null, 2));
  }

  run(command) {
    return run(command, this.folder, this.env);
  }

  read(file) {
    return readFileSync(join(this.folder, file), 'utf8');
  }

  write(file, text) {
    const path = join(this.folder, file);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }

  edit(file, change) {
    this.write(file, change(this.read(file)));
  }

  /** Puts another package manager on the path, and tells the CLI of it. */
  useManager(name, version) {
    run(`npm install --no-save --prefix manager ${version}`, this.parent);
    this.env = {
      PATH: `${join(this.parent, 'manager/node_modules/.bin')}${delimiter}${process.env.PATH}`,
      YARN_REGISTRY: run('npm config get registry').trim(),
    };
    this.edit('package.json', (text) =>
      JSON.stringify({ ...JSON.parse(text), packageManager: undefined }, null, 2),
    );
    this.edit('angular.json', (text) =>
      JSON.stringify({ ...JSON.parse(text), cli: { packageManager: name } }, null, 2),
    );
  }

  install(what) {
    this.run(`npm install --no-audit --no-fund --prefer-offline "${what}"`);
  }

  /** Returns the packed library. Each workspace gets a copy, since a package manager may cache a file by its path. */
  pack() {
    const { file, paths } = packedLibrary();
    const copy = join(this.parent, basename(file));
    cpSync(file, copy);
    return { file: copy, paths };
  }

  /** What a user does by hand: lists the styles, and writes a route and its widgets. */
  addUsage(name) {
    this.edit('angular.json', (text) => {
      const config = JSON.parse(text);
      config.projects[name].architect.build.options.styles.push(...STYLES);
      return JSON.stringify(config, null, 2);
    });
    cpSync(join(import.meta.dirname, 'usage'), join(this.folder, `projects/${name}/src/app`), {
      recursive: true,
    });
    this.write(`projects/${name}/src/app/app.html`, '<router-outlet />');
  }

  async serve(folder) {
    const server = await serve(join(this.folder, 'dist', folder));
    this.servers.push(server);
    return server;
  }

  /** Runs a built server-rendering app on a free port of the loopback interface. */
  async startServer(name) {
    const script = `import { createServer } from 'node:http';
      import { reqHandler } from './dist/${name}/server/server.mjs';
      const server = createServer(reqHandler).listen(0, '127.0.0.1', () => console.log(server.address().port));`;
    this.write('serve.mjs', script);
    const child = spawn('node', ['serve.mjs'], {
      cwd: this.folder,
      env: { PATH: process.env.PATH, ...this.env, NG_ALLOWED_HOSTS: '127.0.0.1' },
    });
    this.servers.push({ stop: () => child.kill() });
    let errors = '';
    child.stderr.on('data', (data) => (errors += data));
    const [port] = await Promise.race([once(child.stdout, 'data'), once(child, 'exit')]);
    if (child.exitCode !== null) throw new Error(errors);
    return { url: `http://127.0.0.1:${Number(port)}`, errors: () => errors };
  }

  runKarma(name) {
    const launcher = { base: 'ChromeHeadless', flags: [...flags, ...(sandbox ? [] : ['--no-sandbox'])] };
    const config = {
      frameworks: ['jasmine'],
      reporters: ['dots'],
      colors: false,
      listenAddress: '127.0.0.1',
      hostname: '127.0.0.1',
      browsers: ['Own'],
      customLaunchers: { Own: launcher },
    };
    this.write('karma.conf.js', `module.exports = (config) => config.set(${JSON.stringify(config)});`);
    return run(`npx ng test ${name} --watch=false --runner-config karma.conf.js`, this.folder, {
      ...this.env,
      CHROME_BIN: findBrowser(),
    });
  }

  /** Every file's text, but for what is installed or built. */
  snapshot() {
    const files = [
      'angular.json',
      'package.json',
      ...readdirSync(join(this.folder, 'projects'), { recursive: true }).map((file) => `projects/${file}`),
    ];
    return Object.fromEntries(
      files.filter((file) => /\.\w+$/.test(file)).map((file) => [file, this.read(file)]),
    );
  }

  remove() {
    this.servers.forEach(({ stop }) => stop());
    rmSync(this.parent, { recursive: true, force: true });
  }
}
