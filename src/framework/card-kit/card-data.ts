import { computed, DestroyRef, inject, linkedSignal, Signal, untracked } from '@angular/core';
import { ɵinjectResponse, ɵshowStatus, ɵWidgetRef } from 'ngx-ftui';
import { CardResult, RowParams } from './card-result';
import { addShowDataMenuItem } from './data-dialog';
import { Formats } from './formats';
import { DataError } from './rows/data-error';
import { readTable, Table } from './rows/table';
import { Work } from './rows/work';
import { computedInSlices } from './rows/work-runner';

/** Computes a card's result from its rows. `response` is the value that the rows were read from. */
type Reader<T> = (table: Table, response: unknown) => Work<T>;

interface CardDataOptions {
  /** Treats a response that is not a list as a single row. */
  readonly acceptsSingleValue?: boolean;
  /** Calls the reader for an empty list too, instead of showing the empty state. */
  readonly acceptsEmptyList?: boolean;
}

/** The table of each response, so that cards that share a response read it only once. */
const TABLES = new WeakMap<object, Table>();

/**
 * Loads a card's data, computes its result, and shows loading and errors in the frame. `createReader` reads the signals
 * that the result depends on, and returns the reader. The last good result stays while the next is computed, and when a
 * refresh brings a response that cannot be read.
 */
export function injectCardData<T extends CardResult>(
  createReader: () => Reader<T>,
  { acceptsSingleValue = false, acceptsEmptyList = false }: CardDataOptions = {},
): Signal<T | undefined> {
  const widgetRef = inject(ɵWidgetRef);
  const formats = new Formats();
  const response = ɵinjectResponse(() => widgetRef.params());
  const reader = computed(createReader);
  const table = computedInSlices(() => {
    const data = response.data();
    return data && tableOf(data, acceptsSingleValue);
  });
  const latest = computedInSlices(() => {
    const { value } = table();
    // An empty list has no fields, which the reader would report as an error.
    if (!value || (!value.rows.length && !acceptsEmptyList)) return undefined;
    return reader()(value, untracked(response.data)?.value);
  });
  const readError = computed(() => table().error ?? latest().error);
  const isBusy = computed(() => table().isBusy || latest().isBusy);
  const state = computed(() => ({
    request: response.request(),
    reader: reader(),
    value: latest().value,
    isBusy: isBusy(),
    error: readError(),
  }));
  const result = linkedSignal<ReturnType<typeof state>, T | undefined>({
    source: state,
    computation: (current, previous) => {
      if (current.value || !previous) return current.value;
      const isRefresh =
        previous.source.request === current.request && previous.source.reader === current.reader;
      const keepsPrevious = current.isBusy || (current.error && isRefresh);
      return keepsPrevious ? previous.value : undefined;
    },
  });

  ɵshowStatus(response.reload, () => {
    const error = response.error() ?? readError();
    return {
      loading: response.loading() || isBusy(),
      hasData: !!result() && !result()?.isEmpty,
      error: error instanceof DataError ? formats.message(error) : error,
      unreadable: !response.error(),
    };
  });

  const fields = computedInSlices(() => table().value?.fields((widgetRef.params() as RowParams).types));
  widgetRef.settingsContext.set(computed(() => ({ ...result()?.facts, fields: fields().value ?? [] })));
  inject(DestroyRef).onDestroy(() => widgetRef.settingsContext.set(undefined));
  addShowDataMenuItem({ table: () => table().value, result });
  return result;
}

function* tableOf(response: { readonly value: unknown }, acceptsSingleValue: boolean): Work<Table> {
  const { value } = response;
  if (!Array.isArray(value)) return yield* readTable(acceptsSingleValue && value != null ? [value] : value);
  const table = TABLES.get(response) ?? (yield* readTable(value));
  TABLES.set(response, table);
  return table;
}
