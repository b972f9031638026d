import { inject } from '@angular/core';
import { DataSource, VariableValue } from 'ngx-ftui';
import { DataSets, groupBy, isChosen, isWithin, sum } from './data-sets';

interface Month {
  readonly month: string;
  readonly industry: string;
  readonly people: number;
  readonly rate: number;
}

const parse = (text: string): Month[] =>
  (JSON.parse(text) as { series: string; date: string; count: number; rate: number }[]).map(
    ({ series, date, count, rate }) => ({
      month: date.slice(0, 10),
      industry: series,
      people: count * 1000,
      rate: rate / 100,
    }),
  );

async function months(period: VariableValue, industries: VariableValue = null): Promise<Month[]> {
  const all = await inject(DataSets).get('unemployment-across-industries.json', parse);
  return all.filter(({ month, industry }) => isWithin(month, period) && isChosen(industry, industries));
}

/** Each month's industries together. The rate is weighted by their labour forces, which count and rate imply. */
function totals(rows: readonly Month[]): Omit<Month, 'industry'>[] {
  return groupBy(rows, ({ month }) => month).map(([month, group]) => {
    const people = sum(group.map((row) => row.people));
    return { month, people, rate: people / sum(group.map((row) => (row.rate ? row.people / row.rate : 0))) };
  });
}

const latest = (rows: readonly Month[]): Month[] => {
  const last = rows.reduce((month, row) => (row.month > month ? row.month : month), '');
  return rows.filter(({ month }) => month === last);
};

export const jobSources: Record<string, DataSource> = {
  'jobs.months': {
    name: 'jobs.overTime',
    load: async (_, { period, industry }) => totals(await months(period, industry)),
  },
  'jobs.rows': { name: 'jobs.rows', load: (_, { period, industry }) => months(period, industry) },
  'jobs.figure': {
    name: 'jobs.latest',
    load: async ({ field }, { period, industry }) => {
      const trend = totals(await months(period, industry)).map((total) =>
        field === 'rate' ? total.rate : total.people,
      );
      const [value, yearBefore] = [trend.at(-1), trend.at(-13)];
      return value === undefined
        ? null
        : { value, trend, change: yearBefore ? value / yearBefore - 1 : null };
    },
  },
  // Not narrowed by industry, so that the others stay there to be clicked.
  'jobs.industries': {
    name: 'jobs.largest',
    variables: ['period'],
    load: async (_, { period }) => latest(await months(period)).sort((a, b) => b.rate - a.rate),
  },
};
