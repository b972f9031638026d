import { computed, inject, Signal } from '@angular/core';
import { ɵinjectVariableState, ɵoptionsOf, ɵWidgetRef } from 'ngx-ftui';
import { Field, asText } from './rows/field';
import { Bucket, keyAt, rangeAt } from './rows/groups';

/** Toggles, in a widget's `variable`, the value that a row has in a field, and tells whether it is on. */
export function injectVariableSelection(): {
  toggle(field: Field, row: number, bucket?: Bucket): void;
  isOn(field: Field, row: number): boolean;
  readonly chosen: Signal<readonly unknown[]>;
} {
  const widgetRef = inject(ɵWidgetRef);
  const variables = ɵinjectVariableState();
  const name = computed((): string | undefined => widgetRef.params()['variable']);
  const chosen = computed(
    () => [variables.values()[name() ?? '']].flat().filter((value) => value && typeof value === 'string'),
    { equal: (a, b) => a.join() === b.join() },
  );
  return {
    chosen,
    isOn: (field, row) => chosen().includes(keyAt(field, row)) || chosen().includes(asText(field.raw(row))),
    toggle: (field, row, bucket) => {
      const variable = variables.list().find((other) => other.name === name());
      const key = keyAt(field, row);
      if (!name() || !key) return;
      const isRange = field.type === 'date' && /Range$/.test(variable?.type ?? '');
      // An option may be spelt as the data has it, such as "12.50".
      const literal = asText(field.raw(row));
      const isOption = !bucket && variable && ɵoptionsOf(variable).some(({ value }) => value === literal);
      variables.toggle(name() as string, isRange ? rangeAt(field, row, bucket) : isOption ? literal : key);
    },
  };
}
