// Runs shell commands side by side, and keeps the output of each in one piece.
import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Whether a running command writes straight to the terminal. */
let isTerminalTaken = false;

/** Resolves to whether the command has succeeded. If another has the terminal, the output is printed at the end. */
export async function succeeds(command) {
  const startTime = Date.now();
  const hasTerminal = !isTerminalTaken;
  isTerminalTaken = true;
  const child = spawn(command, { shell: true, stdio: hasTerminal ? 'inherit' : ['ignore', 'pipe', 'pipe'] });
  const output = [];
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (data) => output.push(data));
  const [status] = await once(child, 'close');
  if (hasTerminal) isTerminalTaken = false;
  const seconds = Math.round((Date.now() - startTime) / 1000);
  console.log(`${Buffer.concat(output)}\n${status === 0 ? 'Done' : 'Failed'} in ${seconds} s: ${command}`);
  return status === 0;
}

/** Starts the asynchronous functions in their order, with at most two running at a time. */
export async function runTwoAtATime(jobs) {
  const waiting = [...jobs];
  const work = async () => {
    while (waiting.length) await waiting.shift()();
  };
  await Promise.all([work(), work()]);
}
