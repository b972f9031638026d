// Runs examples/layout-server, and the demo with its layouts saved there. When either ends, so does the other.
import { spawn } from 'node:child_process';

const ng = [
  'node_modules/@angular/cli/bin/ng.js',
  'serve',
  'demo',
  '--configuration',
  'server',
  ...process.argv.slice(2),
];
const children = [['examples/layout-server/main.js'], ng].map((args) =>
  spawn(process.execPath, args, { stdio: 'inherit' }),
);
const stop = () => children.forEach((child) => child.kill());
for (const child of children) {
  child.once('exit', (code) => {
    process.exitCode ||= code ?? 0;
    stop();
  });
}
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, stop);
