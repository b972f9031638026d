// Cards and charts show unmodified public data sets, and each figure is checked against SQL.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { csvParse, tsvParse } from 'd3-dsv';
import { expect, test } from './board.mjs';

const { PGlite } = createRequire(new URL('../examples/layout-server/', import.meta.url))(
  '@electric-sql/pglite',
);

function rowsOf(file) {
  const text = readFileSync(`node_modules/vega-datasets/data/${file}`, 'utf8');
  return file.endsWith('json') ? JSON.parse(text) : [...(file.endsWith('tsv') ? tsvParse : csvParse)(text)];
}

const num = (field) => `nullif(r->>'${field}', '')::numeric`;
const text = (field) => `r->>'${field}'`;
const local = (value) => `(${value})::timestamptz`;
const chart = (params) => ['chart', { kind: 'bar', ...params }];

/**
 * Each entry has a file, a widget's type and params, and SQL expressions for the widget's labels and figures. If the
 * SQL has a `split`, each label has one figure for each value of that expression.
 */
const SETS = [
  [
    'iowa-electricity.csv',
    chart({ kind: 'stacked' }),
    { label: `to_char((${text('year')})::date, 'Mon FMDD, YYYY')`, value: `sum(${num('net_generation')})` },
  ],
  [
    'penguins.json',
    chart({ kind: 'pie', x: 'Species', aggregate: 'count' }),
    { label: text('Species'), value: 'count(*)' },
  ],
  [
    'cars.json',
    chart({ x: 'Origin', series: ['Horsepower'], aggregate: 'mean' }),
    { label: text('Origin'), value: `avg(${num('Horsepower')})` },
  ],
  [
    'stocks.csv',
    chart({ kind: 'line', x: 'date', splitBy: 'symbol', bucket: 'year', aggregate: 'max' }),
    { label: `right(${text('date')}, 4)`, value: `max(${num('price')})`, split: text('symbol') },
  ],
  [
    'seattle-weather.csv',
    chart({ series: ['precipitation'], bucket: 'month' }),
    { label: `to_char((${text('date')})::date, 'Mon YYYY')`, value: `sum(${num('precipitation')})` },
  ],
  [
    'movies.json',
    chart({ x: 'Major Genre', series: ['IMDB Rating'], aggregate: 'median' }),
    {
      label: `coalesce(${text('Major Genre')}, '–')`,
      value: `percentile_cont(0.5) within group (order by ${num('IMDB Rating')})`,
    },
  ],
  [
    'flights-2k.json',
    chart({ series: ['delay'], bucket: 'week', aggregate: 'min' }),
    {
      label: `to_char(date_trunc('week', ${local(text('date'))}), 'Mon FMDD, YYYY')`,
      value: `min(${num('delay')})`,
    },
  ],
  [
    'unemployment-across-industries.json',
    chart({ x: 'date', series: ['count'], bucket: 'quarter' }),
    {
      label: `to_char(date_trunc('quarter', ${local(text('date'))}), 'Mon YYYY')`,
      value: `sum(${num('count')})`,
    },
  ],
  [
    'population.json',
    chart({ x: 'year', series: ['people'] }),
    { label: text('year'), value: `sum(${num('people')})` },
  ],
  [
    'earthquakes.json',
    chart({ x: 'properties.time', bucket: 'day', aggregate: 'count' }),
    {
      label: `to_char(to_timestamp((r->'properties'->>'time')::bigint / 1000.0), 'Mon FMDD, YYYY')`,
      value: 'count(*)',
    },
  ],
  [
    'disasters.csv',
    ['list', { groupBy: 'Entity', field: 'Deaths' }],
    { label: text('Entity'), value: `sum(${num('Deaths')})` },
  ],
  [
    'barley.json',
    ['split-stat', { groupBy: 'site', field: 'yield' }],
    { label: text('site'), value: `sum(${num('yield')})` },
  ],
  [
    'co2-concentration.csv',
    ['stat', { field: 'CO2', aggregate: 'last', x: 'Date' }],
    { label: "''", value: `(array_agg(${num('CO2')} order by ${text('Date')} desc))[1]` },
  ],
  ['unemployment.tsv', ['stat', { aggregate: 'mean' }], { label: "''", value: `avg(${num('rate')})` }],
];

/** Runs in the page. Returns `[label, figure]` pairs. With several series, the label ends with the series' name. */
function figuresIn(frame) {
  const texts = (parent, selector) =>
    [...parent.querySelectorAll(selector)].map(({ textContent }) => textContent.trim());
  const series = texts(frame, 'th[scope=col]');
  const cells = [...frame.querySelectorAll('tr:has(th[scope=row])')].flatMap((row) =>
    texts(row, 'td').map((figure, index) => [
      texts(row, 'th')[0] + (series.length > 1 ? ` ${series[index]}` : ''),
      figure,
    ]),
  );
  const lines = [...frame.querySelectorAll('li')].map((line) => texts(line, '.label, .amount'));
  return [...cells, ...lines, ...texts(frame, '.number').map((figure) => ['', figure])].filter(
    ([, figure]) => figure !== '–',
  );
}

let database;
test.beforeAll(async () => {
  test.slow();
  database = await PGlite.create();
});
test.afterAll(() => database.close());
test.describe.configure({ mode: 'default' });

for (const timezoneId of ['America/Los_Angeles', 'Asia/Kathmandu', 'Pacific/Auckland']) {
  test.describe(timezoneId, () => {
    test.use({ timezoneId });
    test('the figures shown for fourteen data sets match those that SQL computes', async ({ board }) => {
      test.slow();
      const rowsBySet = SETS.map(([file]) => rowsOf(file)).map((rows) => rows.features ?? rows);
      await board.open(
        SETS.map(([id, [type, params]], index) => ({
          id,
          type,
          params: { ...params, data: rowsBySet[index] },
        })),
        { cards: true, options: { virtualize: false } },
      );
      await database.exec(`SET TIME ZONE '${timezoneId}'`);
      for (const [index, [file, , { label, value, split }]] of SETS.entries()) {
        const name = split ? `${label} || ' ' || (${split})` : label;
        const { rows } = await database.query(
          `SELECT ${name} AS name, (${value})::float8 AS figure FROM jsonb_array_elements($1::jsonb) r GROUP BY 1`,
          [JSON.stringify(rowsBySet[index])],
        );
        await expect
          .poll(async () => (await board.frame(file).evaluate(figuresIn)).length, file)
          .toBe(rows.length);
        const shown = new Map(await board.frame(file).evaluate(figuresIn));
        // A figure shows three decimals.
        expect(
          rows.filter(
            ({ name, figure }) =>
              !(Math.abs(Number(shown.get(name)?.replaceAll(',', '')) - figure) <= 0.00051),
          ),
          file,
        ).toEqual([]);
        await expect(board.frame(file)).not.toContainText(/left out/i);
      }
    });
  });
}
