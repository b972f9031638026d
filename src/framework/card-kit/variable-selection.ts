import { computed, inject, Signal } from '@angular/core';
import { ɵinjectVariableState, ɵoptionsOf, ɵWidgetRef } from 'ngx-ftui';
import { Bucket, rangeAt } from './rows/buckets';
import { Field, keyAt } from './rows/field';
import { asText } from './rows/values';

/** Connects clicks in a card to the dashboard variable that its param `variable` names. Create it in an injection context. */
export class VariableSelection {
  private readonly widgetRef = inject(ɵWidgetRef);
  private readonly variables = ɵinjectVariableState();
  private readonly name = computed((): string | undefined => this.widgetRef.params()['variable']);

  /** The texts that the variable holds. */
  readonly values: Signal<readonly unknown[]> = computed(
    () => {
      const values = [this.variables.values()[this.name() ?? '']].flat();
      return values.filter((value) => value && typeof value === 'string');
    },
    { equal: (a, b) => a.join() === b.join() },
  );

  /** Whether the variable holds a row's value, either normalised or as the data has it. */
  isSelected(field: Field, row: number): boolean {
    return this.values().includes(keyAt(field, row)) || this.values().includes(asText(field.raw(row)));
  }

  /** Adds a row's value to the variable, or removes it. A range variable gets the whole day or bucket of a date. */
  toggle(field: Field, row: number, bucket?: Bucket): void {
    const name = this.name();
    const key = keyAt(field, row);
    if (!name || !key) return;
    const variable = this.variables.list().find((candidate) => candidate.name === name);
    if (field.type === 'date' && variable?.type?.endsWith('Range')) {
      this.variables.toggle(name, rangeAt(field, row, bucket));
      return;
    }
    // An option may be spelt as the data has it, such as "12.50".
    const literal = asText(field.raw(row));
    const isOption = !bucket && variable && ɵoptionsOf(variable).some(({ value }) => value === literal);
    this.variables.toggle(name, isOption ? literal : key);
  }
}
