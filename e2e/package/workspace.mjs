import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const STYLES = ['bootstrap/dist/css/bootstrap.min.css', 'bootstrap-icons/font/bootstrap-icons.css'];

/** With the environment of a user's shell, not that of the npm script that runs the tests. */
export function run(command, cwd) {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(?!config_registry)/.test(name)),
  );
  try {
    return execSync(command, {
      cwd,
      env: { ...env, NG_CLI_ANALYTICS: 'false' },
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

  constructor(applications) {
    // Not the checkout's own copy, which would find the checkout's workspace.
    const { version } = JSON.parse(readFileSync('node_modules/@angular/cli/package.json', 'utf8'));
    const ng = `npx --yes --prefer-offline @angular/cli@${version}`;
    const flags = '--skip-install --defaults';
    run(`${ng} new apps --create-application=false --skip-git ${flags}`, this.parent);
    for (const [name, options] of Object.entries(applications))
      this.run(`${ng} generate application ${name} ${flags} ${options}`);
    // The newest CLI may name a patch of its builder that is not published yet.
    this.edit('package.json', (text) => text.replace(/("@angular\/[\w-]+": "\^\d+\.\d+)\.\d+/g, '$1.0'));
  }

  run(command) {
    return run(command, this.folder);
  }

  read(file) {
    return readFileSync(join(this.folder, file), 'utf8');
  }

  write(file, text) {
    writeFileSync(join(this.folder, file), text);
  }

  edit(file, change) {
    this.write(file, change(this.read(file)));
  }

  install(what) {
    this.run(`npm install --no-audit --no-fund --prefer-offline "${what}"`);
  }

  /** Packs the library, and returns what npm says of the file. */
  pack() {
    const output = run(`npm pack --json --pack-destination "${this.parent}"`);
    const [packed] = JSON.parse(output.slice(output.search(/^\[$/m)));
    return { file: join(this.parent, packed.filename), paths: packed.files.map(({ path }) => path) };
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

  /** Runs a built server-rendering app on a free port of the loopback interface. */
  async startServer(name) {
    const script = `import { createServer } from 'node:http';
      import { reqHandler } from './dist/${name}/server/server.mjs';
      const server = createServer(reqHandler).listen(0, '127.0.0.1', () => console.log(server.address().port));`;
    this.write('serve.mjs', script);
    const child = spawn(process.execPath, ['serve.mjs'], {
      cwd: this.folder,
      env: { NG_ALLOWED_HOSTS: '127.0.0.1' },
    });
    let errors = '';
    child.stderr.on('data', (data) => (errors += data));
    const [port] = await Promise.race([once(child.stdout, 'data'), once(child, 'exit')]);
    if (child.exitCode !== null) throw new Error(errors);
    return { url: `http://127.0.0.1:${Number(port)}`, errors: () => errors, stop: () => child.kill() };
  }

  remove() {
    rmSync(this.parent, { recursive: true, force: true });
  }
}
