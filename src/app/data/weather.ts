import { inject } from '@angular/core';
import { csvParse } from 'd3-dsv';
import { DataSource, VariableValue } from 'ngx-ftui';
import { DataSets, isChosen, isWithin } from './data-sets';

async function days(
  period: VariableValue = null,
  sky: VariableValue = null,
): Promise<Record<string, string>[]> {
  const all = await inject(DataSets).get('seattle-weather.csv', (text) => csvParse(text));
  return all.filter((row) => isWithin(row['date'], period) && isChosen(row['weather'], sky));
}

export const weatherSources: Record<string, DataSource> = {
  'weather.days': { name: 'weather.title', load: (_, { period, sky }) => days(period, sky) },
  'weather.all': {
    name: 'weather.allDays',
    variables: [],
    load: async ({ index }) => (await days()).slice(index, index === undefined ? undefined : index + 30),
  },
};
