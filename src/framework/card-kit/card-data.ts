import { computed, DestroyRef, inject, linkedSignal, Signal, untracked } from '@angular/core';
import { ɵinjectResponse, ɵshowStatus, ɵWidgetRef } from 'ngx-ftui';
import { addShowDataMenuItem } from './data-dialog';
import { Formats } from './formats';
import { FieldTypes } from './rows/field';
import { DataError, Note } from './rows/data-error';
import { readTable, Row, Table } from './rows/table';
import { Work } from './rows/work';
import { computedInSlices } from './rows/work-runner';

/** What every card with rows takes. */
export interface RowParams {
  /** By field, where its values leave the type open. */
  readonly types?: FieldTypes;
}

/** What a card has made of its data. */
export interface CardResult {
  readonly isEmpty: boolean;
  readonly notes?: readonly Note[];
  /** The fields and options that it went by, whether its params named them or not. Settings shows these. */
  readonly chosen?: Readonly<Record<string, unknown>>;
  /** Its figures as rows, if they are not the data's own. */
  readonly figures?: () => readonly Row[];
}

const TABLES = new WeakMap<object, Table>();

/** An answer's rows, read once for all who share it. */
function* tableOf(response: { readonly value: unknown }, single: boolean): Work<Table> {
  const { value } = response;
  const table =
    TABLES.get(response) ??
    (yield* readTable(single && value != null && !Array.isArray(value) ? [value] : value));
  if (Array.isArray(value)) TABLES.set(response, table);
  return table;
}

/**
 * Loads a card's data, has `read` make its figures, and shows in the frame how that goes. `start` reads the signals that
 * matter, and returns `read`. With `single`, an answer that is no list counts as one row; with `readsNone`, `read` gets
 * an empty table too. The last good result stays while the next is worked out, and when the next answer is a bad one.
 */
export function injectCardData<T extends CardResult>(
  start: () => (table: Table, value: unknown) => Work<T>,
  { single = false, readsNone = false } = {},
): Signal<T | undefined> {
  const widgetRef = inject(ɵWidgetRef);
  const formats = new Formats();
  const response = ɵinjectResponse(() => widgetRef.params());
  const table = computedInSlices(() => {
    const data = response.data();
    return data && tableOf(data, single);
  });
  const read = computed(start);
  const latest = computedInSlices(() => {
    const { value } = table();
    // An empty list has no fields, and that is no mistake.
    return value && (value.rows.length || readsNone)
      ? read()(value, untracked(response.data)?.value)
      : undefined;
  });
  const problem = computed(() => table().error ?? latest().error);
  const isBusy = computed(() => table().isBusy || latest().isBusy);
  const result = linkedSignal<unknown[], T | undefined>({
    source: () => [response.asked(), read(), latest(), isBusy(), problem()],
    computation: ([asked, reader], before) => {
      const isSame = before?.source[0] === asked && before?.source[1] === reader;
      return latest().value ?? (isBusy() || (problem() && isSame) ? before?.value : undefined);
    },
  });

  ɵshowStatus(response.reload, () => {
    const error = response.error() ?? problem();
    const detail = error instanceof DataError ? formats.message(error) : error;
    return {
      loading: response.loading() || isBusy(),
      hasData: !!result() && !result()?.isEmpty,
      error: detail,
      unreadable: !response.error(),
    };
  });

  const fields = computedInSlices(() => table().value?.fields((widgetRef.params() as RowParams).types));
  widgetRef.facts.set(computed(() => ({ ...result()?.chosen, fields: fields().value ?? [] })));
  inject(DestroyRef).onDestroy(() => widgetRef.facts.set(undefined));
  addShowDataMenuItem(
    () => table().value,
    () => result()?.figures,
  );
  return result;
}
