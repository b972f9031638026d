import { inject } from '@angular/core';
import { SettingsField, ɵcardSettings, ɵWidgetRef } from 'ngx-ftui';
import type { TableColumn } from 'ngx-ftui/card-kit';

interface ColumnOption {
  readonly value: string | number;
  readonly label: string;
}

/** The settings form of the table card. */
export function tableSettings(): SettingsField[] {
  const { source, refresh } = ɵcardSettings;
  return [
    source(['columns', 'sort']),
    {
      key: 'columns',
      type: 'multiSelect',
      label: 'ftui.columns',
      required: true,
      when: hasFields,
      options: columnOptions,
      value: () => currentColumns().map(({ key }) => key),
      patch: (keys) => ({ columns: keys.map(columnFor) }),
    },
    {
      key: 'sort',
      type: 'select',
      label: 'ftui.sortBy',
      when: hasFields,
      options: sortOptions,
      value: (params) => params['sort']?.key ?? '',
      patch: (key, params) => ({ sort: key ? { key, descending: !!params['sort']?.descending } : null }),
    },
    {
      key: 'descending',
      type: 'boolean',
      label: 'ftui.descending',
      when: (params) => hasFields() && !!params['sort'],
      value: (params) => !!params['sort']?.descending,
      patch: (descending, params) => ({ sort: { ...params['sort'], descending } }),
    },
    { key: 'pageSize', type: 'number', label: 'ftui.pageSize', min: 1, max: 500, step: 1 },
    { key: 'striped', type: 'boolean', label: 'ftui.striped' },
    { key: 'filter', type: 'boolean', label: 'ftui.showFilter' },
    refresh,
  ];
}

function hasFields(): boolean {
  return ɵcardSettings.facts().fields.length > 0;
}

function currentColumns(): readonly TableColumn[] {
  return ɵcardSettings.facts()['columns'] ?? [];
}

/** An option for each field of the data and each current column. Where both have a key, the column's label wins. */
function columnOptions(): ColumnOption[] {
  const options = [...ɵcardSettings.fieldOptions(), ...currentColumns().map(optionFor)];
  const optionsByKey = new Map(options.map((option) => [option.value, option]));
  return [...optionsByKey.values()];
}

function sortOptions(): ColumnOption[] {
  const sortableColumns = currentColumns().filter(({ sortable }) => sortable !== false);
  return [{ value: '', label: 'ftui.noSource' }, ...sortableColumns.map(optionFor)];
}

function optionFor({ key, label = key }: TableColumn): ColumnOption {
  return { value: key, label };
}

/** The column to save for a key. A column that the user turns on again gets back what the app declared for it. */
function columnFor(key: string | number): { readonly key: string | number } {
  const declaredColumns: TableColumn[] = [
    ...(inject(ɵWidgetRef).widget().definition.params?.['columns'] ?? []),
  ];
  return [...currentColumns(), ...declaredColumns].find((column) => column.key === key) ?? { key };
}
