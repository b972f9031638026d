export const OURS = 'ngx-ftui';
const LAZY = 'gridstack, lazy';
const PEERS = ['gridster', 'katoid', 'gridstack', LAZY];

/** Each target as `[label, measured, limit, unit]`, from the medians of one run. */
export function targetsOf({ rows, waits, switches: { before, after }, waves, addedBytes }) {
  const at = (name, count, key) => rows.find((row) => row.name === name && row.count === count)?.[key] ?? NaN;
  const toBest = (count, key) =>
    at(OURS, count, key) / Math.min(...PEERS.map((name) => at(name, count, key)));
  const wait = (name, slowdown, key) =>
    waits.find((row) => row.name === name && row.slowdown === slowdown)?.[key] ?? NaN;
  const charts = (label, key, limit) =>
    [1, 4].map((slowdown) => [
      `24 charts${slowdown > 1 ? ', slowed' : ''}: ${label}, to the best peer`,
      wait(OURS, slowdown, key) / Math.min(...PEERS.map((name) => wait(name, slowdown, key))),
      limit,
    ]);
  const named = (count) => count.toLocaleString('en');
  return [
    ['24 tables: open, to bare gridster', at(OURS, 24, 'open') / at('gridster', 24, 'open'), 1.2],
    ...charts('the first', 'first', 0.3),
    ...charts('the longest task', 'task', 0.3),
    ...charts('the last', 'last', 1.15),
    ...[200, 1000].flatMap((count) => [
      [`${named(count)}: open, to lazy gridstack`, at(OURS, count, 'open') / at(LAZY, count, 'open'), 1],
      [`${named(count)}: open, to ours at 24`, at(OURS, count, 'open') / at(OURS, 24, 'open'), 1.2],
    ]),
    ...['drag', 'resize'].flatMap((key) =>
      [24, 200, 1000].map((count) => [
        `${named(count)}: a ${key} step, to the best peer`,
        toBest(count, key),
        1,
      ]),
    ),
    ['10,000: a resize step, to ours at 24', at(OURS, 10_000, 'resize') / at(OURS, 24, 'resize'), 2],
    ['1,000: blank frames while scrolling', at(OURS, 1000, 'blank'), 0, ''],
    [
      '1,000: the longest task while scrolling, to lazy gridstack',
      at(OURS, 1000, 'scrollTask') / at(LAZY, 1000, 'scrollTask'),
      1,
    ],
    ['Requests in a row, to the first chart', waves, 2, ''],
    ['JavaScript added to the first download, gzipped', addedBytes / 1000, 60, ' kB'],
    ...Object.keys(before).map((key) => [
      `50 layout switches: ${key}, to before`,
      after[key] / before[key],
      1.05,
    ]),
  ];
}
