import { inject } from '@angular/core';
import { csvParse } from 'd3-dsv';
import { DataLoader, VariableValue } from 'ngx-ftui';
import { DataSets, groupBy, isChosen, isWithin, mean, sum } from './data-sets';

export const SKIES = { sun: '#d97706', rain: '#3b82f6', drizzle: '#0d9488', fog: '#7b8799', snow: '#8b5cf6' };
const FIELDS = ['high', 'low', 'rain', 'wind'] as const;

interface Day extends Record<(typeof FIELDS)[number], number> {
  readonly day: string;
  /** A translation key. */
  readonly sky: string;
  readonly color: string;
}

const parse = (text: string): Day[] =>
  csvParse(text).map((row) => ({
    day: row['date'],
    sky: `sky.${row['weather']}`,
    color: SKIES[row['weather'] as keyof typeof SKIES],
    high: Number(row['temp_max']),
    low: Number(row['temp_min']),
    rain: Number(row['precipitation']),
    wind: Number(row['wind']),
  }));

async function days(period: VariableValue = null, sky: VariableValue = null): Promise<Day[]> {
  const all = await inject(DataSets).get('seattle-weather.csv', parse);
  return all.filter((row) => isWithin(row.day, period) && isChosen(row.sky, sky));
}

const valuesOf = (rows: readonly Day[], name: unknown): number[] =>
  rows.map((row) => row[FIELDS.find((field) => field === name) ?? 'high']);

export const weatherSources: Record<string, DataLoader> = {
  'weather.days': (_, { period, sky }) => days(period, sky),
  'weather.figure': async ({ field }, { period, sky }) => {
    const trend = valuesOf(await days(period, sky), field);
    return trend.length ? { value: field === 'rain' ? sum(trend) : mean(trend), trend } : null;
  },
  'weather.skies': async (_, { period }) =>
    groupBy(await days(period), ({ sky }) => sky)
      .map(([label, rows]) => ({ label, value: rows.length, color: rows[0].color }))
      .sort((a, b) => b.value - a.value),
  'weather.events': async (_, { sky }) =>
    (await days(null, sky)).map(({ day, sky: title, color }) => ({ date: day, title, color })),
  'weather.day': async ({ index }) => {
    const trend = valuesOf(await days(), 'high').slice(Number(index), Number(index) + 30);
    return { value: trend.at(-1), trend };
  },
};
