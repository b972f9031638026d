import { DOCUMENT, inject, Injectable } from '@angular/core';
import { DateRange, VariableValue } from 'ngx-ftui';

/** Fetches and parses each file once. */
@Injectable({ providedIn: 'root' })
export class DataSets {
  private readonly base = inject(DOCUMENT).baseURI;
  private readonly loaded = new Map<string, Promise<unknown>>();

  get<T>(file: string, parse: (text: string) => T): Promise<T> {
    const load = async (): Promise<T> => {
      const response = await fetch(new URL(`data/${file}`, this.base));
      if (!response.ok) throw new Error(`${file}: ${response.status}`);
      return parse(await response.text());
    };
    const loading = (this.loaded.get(file) as Promise<T> | undefined) ?? load();
    this.loaded.set(file, loading);
    loading.catch(() => this.loaded.delete(file));
    return loading;
  }
}

export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

export function groupBy<T>(rows: readonly T[], keyOf: (row: T) => string): [key: string, rows: T[]][] {
  const groups = new Map<string, T[]>();
  for (const row of rows) groups.set(keyOf(row), [...(groups.get(keyOf(row)) ?? []), row]);
  return [...groups];
}

export function isWithin(day: string, range: VariableValue | undefined): boolean {
  const { from = '', to = '9999' } = (range ?? {}) as Partial<DateRange>;
  return day >= from && day <= to;
}

/** An empty choice stands for all. */
export function isChosen(value: string, choice: VariableValue | undefined): boolean {
  const chosen = [choice ?? []].flat();
  return !chosen.length || chosen.includes(value);
}
