// The settings form of each card. The table's is in table-settings.ts.
import { SettingsField, ɵcardSettings } from 'ngx-ftui';

export function statSettings(): SettingsField[] {
  const { source, refresh, select, fieldOptions, buckets } = ɵcardSettings;
  return [
    source(['field', 'aggregate', 'x']),
    ...figureFields(),
    select('x', 'along', () => fieldOptions('date'), {
      none: 'noSource',
      when: () => fieldOptions('date').length > 0,
    }),
    select('bucket', 'bucket', buckets, { none: 'noSource', when: (params) => !!params['x'] }),
    ...numberFields(),
    { key: 'caption', type: 'text', label: 'ftui.caption' },
    refresh,
  ];
}

export function listSettings(): SettingsField[] {
  return [
    ...groupFields(),
    ...numberFields(),
    { key: 'limit', type: 'number', label: 'ftui.limit', min: 1, step: 1 },
    ɵcardSettings.refresh,
  ];
}

export function gaugeSettings(): SettingsField[] {
  const { source, refresh } = ɵcardSettings;
  return [
    source(['field', 'aggregate']),
    ...figureFields(),
    ...numberFields(),
    { key: 'min', type: 'number', label: 'ftui.minimum' },
    { key: 'max', type: 'number', label: 'ftui.maximum' },
    refresh,
  ];
}

export function splitStatSettings(): SettingsField[] {
  return [...groupFields(), ...numberFields(), ɵcardSettings.refresh];
}

export function profileSettings(): SettingsField[] {
  const { source, refresh } = ɵcardSettings;
  return [
    source(),
    { key: 'name', type: 'text', label: 'ftui.name' },
    { key: 'subtitle', type: 'text', label: 'ftui.subtitle' },
    refresh,
  ];
}

export function calendarSettings(): SettingsField[] {
  const { source, refresh, select, fieldOptions } = ɵcardSettings;
  return [
    source(['x', 'field']),
    select('x', 'day', () => fieldOptions('date')),
    select('field', 'name', () => fieldOptions()),
    { key: 'month', type: 'date', label: 'ftui.month' },
    refresh,
  ];
}

export function textSettings(): SettingsField[] {
  return [{ key: 'large', type: 'boolean', label: 'ftui.largeText' }];
}

/** The fields for `FigureParams`. They are hidden if the response is a single value. */
function figureFields(): SettingsField[] {
  const { select, facts, fieldOptions, aggregates } = ɵcardSettings;
  const isList = (): boolean => facts()['isList'] !== false;
  return [
    select('field', 'value', () => fieldOptions('number'), {
      when: (params) => isList() && params['aggregate'] !== 'count',
    }),
    select('aggregate', 'aggregate', aggregates, { when: isList }),
  ];
}

/** The source, and the fields for `GroupParams`. */
function groupFields(): SettingsField[] {
  const { source, select, fieldOptions } = ɵcardSettings;
  return [
    source(['groupBy', 'field', 'aggregate']),
    select('groupBy', 'groupBy', () => fieldOptions()),
    ...figureFields(),
  ];
}

/** The fields for `NumberParams`. */
function numberFields(): SettingsField[] {
  return [
    { key: 'unit', type: 'text', label: 'ftui.unit' },
    { key: 'decimals', type: 'number', label: 'ftui.decimals', min: 0, max: 10, step: 1 },
  ];
}
