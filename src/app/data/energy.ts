import { inject } from '@angular/core';
import { csvParse } from 'd3-dsv';
import { DataLoader } from 'ngx-ftui';
import { DataSets, groupBy, isChosen } from './data-sets';

const parse = (text: string): { year: string; fuel: string; energy: number }[] =>
  csvParse(text).map((row) => ({
    year: row['year'].slice(0, 4),
    fuel: row['source'],
    energy: Number(row['net_generation']),
  }));
const rows = (): Promise<ReturnType<typeof parse>> => inject(DataSets).get('iowa-electricity.csv', parse);

export const energySources: Record<string, DataLoader> = {
  'energy.years': async () =>
    groupBy(await rows(), ({ year }) => year).map(([year, group]) => ({
      year,
      ...Object.fromEntries(group.map(({ fuel, energy }) => [fuel, energy])),
    })),
  'energy.mix': async (_, { year }) =>
    (await rows())
      .filter((row) => isChosen(row.year, year ?? '2017'))
      .map(({ fuel, energy }) => ({ label: fuel, value: energy })),
};
