import { OURS } from './targets.mjs';

const number = (value, digits) =>
  value === undefined
    ? ''
    : value.toLocaleString('en', { minimumFractionDigits: digits, maximumFractionDigits: digits });
const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');

/** `rows` are `{ name, count, ...medians }`. */
export function figuresTable(rows) {
  const columns = { open: 0, drag: 1, resize: 1, scrollTask: 0, blank: 0, switch: 0, nodes: 0, heap: 1 };
  return table(
    [
      '',
      'Widgets',
      'Open',
      'Drag step',
      'Resize step',
      'Scrolling: longest task',
      'Blank frames',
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

/** `rows` are `{ name, slowdown, ...medians }`. */
export function waitsTable(rows) {
  return table(
    ['', 'Processor', 'First chart', 'Last chart', 'Longest task', '24 tables'],
    rows.map((row) => [
      row.name,
      row.slowdown > 1 ? `${row.slowdown}× slower` : 'as it is',
      ...['first', 'last', 'task', 'tables'].map((key) => number(row[key], 0)),
    ]),
  );
}

export function targetsTable(targets) {
  const verdict = (value, limit) => (Number.isNaN(value) ? 'not run' : value <= limit ? 'met' : '**missed**');
  return table(
    ['', 'Measured', 'Target', ''],
    targets.map(([label, value, limit, unit = '×']) => [
      label,
      number(value, { '×': 2, ' kB': 1 }[unit] ?? 0) + unit,
      `≤ ${limit}${unit}`,
      verdict(value, limit),
    ]),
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
  const bars = rows.filter((row) => row.name !== 'floor').toSorted((a, b) => a.count - b.count);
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
