import { inject } from '@angular/core';
import { csvParse } from 'd3-dsv';
import { DataSource } from 'ngx-ftui';
import { DataSets } from './data-sets';

const rows = (): Promise<Record<string, string>[]> =>
  inject(DataSets).get('iowa-electricity.csv', (text) => csvParse(text));

export const energySources: Record<string, DataSource> = {
  'energy.years': { name: 'energy.title', variables: [], load: rows },
  'energy.mix': {
    name: 'energy.mix',
    load: async (_, { year }) => (await rows()).filter((row) => row['year'].startsWith(`${year ?? 2017}`)),
  },
};
