import { inject } from '@angular/core';
import { ɵDATA_SOURCES, SettingsField } from 'ngx-ftui';

/** The settings that every card and chart with data has. */
export function sourceFields(): SettingsField[] {
  const options = (): { value: string; label: string }[] => [
    { value: '', label: 'ftui.noSource' },
    ...[...inject(ɵDATA_SOURCES).keys()].map((value) => ({ value, label: value })),
  ];
  return [
    { key: 'source', type: 'select', label: 'ftui.source', options },
    { key: 'refresh', type: 'number', label: 'ftui.refresh', min: 1 },
  ];
}
