import { computed, DestroyRef, inject, linkedSignal, Signal, untracked } from '@angular/core';
import { ɵinjectResponse, ɵshowStatus, ɵWidgetRef } from 'ngx-ftui';
import { offerTable } from './data-dialog';
import { Formats } from './formats';
import { FieldTypes } from './rows/field';
import { DataProblem, Note } from './rows/problem';
import { readTable, Row, Table } from './rows/table';
import { Work } from './rows/work';
import { computedInSlices } from './rows/work-runner';

/** What every card with rows takes. */
export interface RowParams {
  /** By field, where its values leave the type open. */
  readonly types?: FieldTypes;
}

/** What a card has made of its data. */
export interface Figures {
  readonly empty: boolean;
  readonly notes?: readonly Note[];
  /** The fields and options that it went by, whether its params named them or not. Settings shows these. */
  readonly chosen?: Readonly<Record<string, unknown>>;
  /** Its figures as rows, if they are not the data's own. */
  readonly figures?: () => readonly Row[];
}

const TABLES = new WeakMap<object, Table>();

/** An answer's rows, read once for all who share it. */
function* tableOf(answer: { readonly value: unknown }, single: boolean): Work<Table> {
  const { value } = answer;
  const table =
    TABLES.get(answer) ??
    (yield* readTable(single && value != null && !Array.isArray(value) ? [value] : value));
  if (Array.isArray(value)) TABLES.set(answer, table);
  return table;
}

/**
 * Loads a card's data, has `read` make its figures, and shows in the frame how that goes. `start` reads the signals that
 * matter, and returns `read`. With `single`, an answer that is no list counts as one row; with `readsNone`, `read` gets
 * an empty table too. The last good result stays while the next is worked out, and when the next answer is a bad one.
 */
export function injectCardData<T extends Figures>(
  start: () => (table: Table, value: unknown) => Work<T>,
  { single = false, readsNone = false } = {},
): Signal<T | undefined> {
  const widgetRef = inject(ɵWidgetRef);
  const formats = new Formats();
  const answer = ɵinjectResponse(() => widgetRef.params());
  const table = computedInSlices(() => {
    const data = answer.data();
    return data && tableOf(data, single);
  });
  const read = computed(start);
  const latest = computedInSlices(() => {
    const { value } = table();
    // An empty list has no fields, and that is no mistake.
    return value && (value.rows.length || readsNone)
      ? read()(value, untracked(answer.data)?.value)
      : undefined;
  });
  const problem = computed(() => table().error ?? latest().error);
  const busy = computed(() => table().busy || latest().busy);
  const result = linkedSignal<unknown[], T | undefined>({
    source: () => [answer.asked(), read(), latest(), busy(), problem()],
    computation: ([asked, reader], before) => {
      const isSame = before?.source[0] === asked && before?.source[1] === reader;
      return latest().value ?? (busy() || (problem() && isSame) ? before?.value : undefined);
    },
  });

  ɵshowStatus(answer.reload, () => {
    const error = answer.error() ?? problem();
    const detail = error instanceof DataProblem ? formats.say(error) : error;
    return {
      loading: answer.loading() || busy(),
      hasData: !!result() && !result()?.empty,
      error: detail,
      unreadable: !answer.error(),
    };
  });

  const fields = computedInSlices(() => table().value?.fields((widgetRef.params() as RowParams).types));
  widgetRef.facts.set(computed(() => ({ ...result()?.chosen, fields: fields().value ?? [] })));
  inject(DestroyRef).onDestroy(() => widgetRef.facts.set(undefined));
  offerTable(
    () => table().value,
    () => result()?.figures,
  );
  return result;
}
