import { inject } from '@angular/core';
import { SettingsField, ɵcardSettings, ɵWidgetRef } from 'ngx-ftui';
import type { TableColumn } from 'ngx-ftui/card-kit';

export function tableSettings(): SettingsField[] {
  const { facts, fieldOptions } = ɵcardSettings;
  const columns = (): readonly TableColumn[] => facts()['columns'] ?? [];
  const when = (): boolean => facts().fields.length > 0;
  return [
    {
      key: 'columns',
      type: 'multiSelect',
      label: 'ftui.columns',
      required: true,
      when,
      options: () => {
        const all = [...fieldOptions(), ...columns().map(({ key, label = key }) => ({ value: key, label }))];
        return [...new Map(all.map((option) => [option.value, option])).values()];
      },
      value: () => columns().map(({ key }) => key),
      // A column that comes back has what was declared for it.
      patch: (keys) => {
        const known: TableColumn[] = [
          ...columns(),
          ...(inject(ɵWidgetRef).widget().definition.params?.['columns'] ?? []),
        ];
        return { columns: keys.map((key) => known.find((column) => column.key === key) ?? { key }) };
      },
    },
    {
      key: 'sort',
      type: 'select',
      label: 'ftui.sortBy',
      when,
      options: () => [
        { value: '', label: 'ftui.noSource' },
        ...columns().flatMap(({ key, label = key, sortable }) =>
          sortable === false ? [] : { value: key, label },
        ),
      ],
      value: (params) => params['sort']?.key ?? '',
      patch: (key, params) => ({ sort: key ? { key, descending: !!params['sort']?.descending } : null }),
    },
    {
      key: 'descending',
      type: 'boolean',
      label: 'ftui.descending',
      when: (params) => when() && !!params['sort'],
      value: (params) => !!params['sort']?.descending,
      patch: (descending, params) => ({ sort: { ...params['sort'], descending } }),
    },
  ];
}
