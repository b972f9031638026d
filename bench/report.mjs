const PLAIN_PEERS = ['gridster', 'katoid', 'gridstack'];
const OURS = 'ngx-ftui';
const number = (value, digits) =>
  value === undefined
    ? ''
    : value.toLocaleString('en', { minimumFractionDigits: digits, maximumFractionDigits: digits });
const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');

/** `rows` are `{ name, count, ...medians }`. */
export function figuresTable(rows) {
  const columns = { open: 0, drag: 1, resize: 1, scroll: 1, switch: 0, nodes: 0, heap: 1 };
  return table(
    [
      '',
      'Widgets',
      'Open',
      'Drag step',
      'Resize step',
      'Scroll step',
      'Layout switch',
      'DOM nodes',
      'Heap (MB)',
    ],
    rows.map((row) => [
      row.name,
      number(row.count, 0),
      ...Object.entries(columns).map(([key, digits]) => number(row[key], digits)),
    ]),
  );
}

export function targetsTable(rows, { before, after }, addedBytes) {
  const at = (name, count, key) => rows.find((row) => row.name === name && row.count === count)?.[key] ?? NaN;
  const best = (count, key) => Math.min(...PLAIN_PEERS.map((name) => at(name, count, key)));
  const both = (label, count, base, limit) =>
    ['open', 'drag'].map((key) => [
      `${number(count, 0)} widgets, ${key}: ${label}`,
      at(OURS, count, key) / base(key),
      limit,
    ]);
  const ratios = [
    ...both('to bare gridster', 24, (key) => at('gridster', 24, key), 1.2),
    ...both('to the best plain peer', 200, (key) => best(200, key), 0.5),
    ...both('to the best plain peer', 1000, (key) => best(1000, key), 0.15),
    ...both('to lazy gridstack', 1000, (key) => at('gridstack, lazy', 1000, key), 1),
    ...both('to ours at 24', 1000, (key) => at(OURS, 24, key), 1.5),
    ['10,000 widgets, open: to ours at 24', at(OURS, 10_000, 'open') / at(OURS, 24, 'open'), 3],
    ['10,000 widgets, DOM nodes: to ours at 24', at(OURS, 10_000, 'nodes') / at(OURS, 24, 'nodes'), 1.5],
    ...Object.keys(before).map((key) => [
      `50 layout switches, ${key}: to before`,
      after[key] / before[key],
      1.05,
    ]),
  ];
  const verdict = (value, limit) => (Number.isNaN(value) ? 'not run' : value <= limit ? 'met' : '**missed**');
  return table(
    ['', 'Measured', 'Target', ''],
    [
      ...ratios.map(([label, value, limit]) => [
        label,
        `${number(value, 2)}×`,
        `≤ ${limit}×`,
        verdict(value, limit),
      ]),
      [
        'JavaScript added to the first download, gzipped',
        `${number(addedBytes / 1000, 1)} kB`,
        '≤ 50 kB',
        verdict(addedBytes, 50_000),
      ],
    ],
  );
}

export function sizesTable(sizes) {
  return table(
    ['JavaScript added, gzipped', 'First download (kB)', 'On first use (kB)'],
    sizes.map(({ name, first, later }) => [`\`${name}\``, number(first / 1000, 1), number(later / 1000, 1)]),
  );
}

/** The cost of opening, as bars by widget count. */
export function chart(rows) {
  const bars = rows
    .filter((row) => row.name !== 'floor' && !row.name.startsWith(`${OURS},`))
    .toSorted((a, b) => a.count - b.count);
  const scale = 440 / Math.max(...bars.map((row) => row.open));
  let y = 26;
  const shapes = bars.map((row, index) => {
    const starts = row.count !== bars[index - 1]?.count;
    y += starts ? 44 : 19;
    const width = row.open * scale;
    return [
      starts ? `<text x="16" y="${y - 19}" font-weight="600">${number(row.count, 0)} widgets</text>` : '',
      `<text x="16" y="${y}">${row.name}</text>`,
      `<rect x="130" y="${y - 11}" width="${width.toFixed(1)}" height="13" rx="2" fill="${row.name === OURS ? '#0d6efd' : '#adb5bd'}"/>`,
      `<text x="${(136 + width).toFixed(1)}" y="${y}">${number(row.open, 0)}</text>`,
    ].join('');
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 640 ${y + 18}" width="640" font-family="sans-serif" font-size="13" fill="#212529">
<rect width="100%" height="100%" fill="#fff"/>
<text x="16" y="24" font-size="15" font-weight="600">Opening a dashboard: main-thread milliseconds, less is better</text>
${shapes.join('\n')}
</svg>\n`;
}
