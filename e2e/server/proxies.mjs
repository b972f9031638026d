import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { freePort, scratchFolder } from './processes.mjs';

const APACHE_MODULES = ['proxy', 'proxy_http'];

/**
 * Debian's own configuration, with compression for JSON, and with its sites, ports and files replaced by the test's.
 * Each serves the test app, and passes /layouts on.
 */
const PROXIES = {
  nginx: {
    binary: '/usr/sbin/nginx',
    args: (file) => ['-c', file, '-e', 'stderr', '-g', 'daemon off;'],
    config: ({ folder, port, app, server }) =>
      readFileSync('/etc/nginx/nginx.conf', 'utf8')
        .replaceAll(/\/run|\/var\/log\/nginx/g, folder)
        .replace('include /etc/nginx/conf.d/*.conf;', '')
        .replace(
          'include /etc/nginx/sites-enabled/*;',
          `gzip_types application/json; gzip_proxied any; gzip_min_length 1;
          server { listen 127.0.0.1:${port}; location / { proxy_pass ${app}; } location /layouts/ { proxy_pass ${server}; } }`,
        ),
  },
  apache: {
    binary: '/usr/sbin/apache2',
    args: (file) => ['-d', '/etc/apache2', '-f', file, '-DFOREGROUND'],
    config: ({ port, app, server }) =>
      `${readFileSync('/etc/apache2/apache2.conf', 'utf8').replace(/^Include(Optional)? (ports|sites-enabled).*/gm, '')}
      ${APACHE_MODULES.map((name) => `<IfModule !${name}_module>\nInclude mods-available/${name}.load\n</IfModule>`).join('\n')}
      ServerName localhost
      Listen 127.0.0.1:${port}
      AddOutputFilterByType DEFLATE application/json
      ProxyPass /layouts/ ${server}/layouts/ nocanon
      ProxyPass / ${app}/`,
  },
};

export const hasProxy = (name) => existsSync(PROXIES[name].binary);

export async function startProxy(name, app, server) {
  const { binary, args, config } = PROXIES[name];
  const { folder, remove } = scratchFolder();
  const [port, file] = [await freePort(), join(folder, 'proxy.conf')];
  writeFileSync(file, config({ folder, port, app, server }));
  const env = {
    APACHE_RUN_USER: 'www-data',
    APACHE_RUN_GROUP: 'www-data',
    APACHE_RUN_DIR: folder,
    APACHE_LOG_DIR: folder,
    APACHE_PID_FILE: join(folder, 'pid'),
  };
  // In a group of its own, since Apache signals its whole group as it stops.
  const child = spawn(binary, args(file), { env, detached: true, stdio: ['ignore', 'ignore', 'inherit'] });
  const exit = once(child, 'exit');
  const url = `http://127.0.0.1:${port}`;
  await expect
    .poll(() =>
      fetch(url).then(
        ({ ok }) => ok,
        () => false,
      ),
    )
    .toBe(true);
  return { url, stop: () => (child.kill(), exit.then(remove)) };
}
