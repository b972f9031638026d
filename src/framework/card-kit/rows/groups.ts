import { Field, keyAt } from './field';
import { firstInOrder, indexesWhere } from './order';
import { forEachIndex, Work } from './work';

/** Rows, grouped by the values of one field. Rows and groups are both given by index. */
export interface Groups {
  /** Each row's group, or -1 for a row that is in no group. */
  readonly groupOfRow: Int32Array;
  /** Each group's first row. */
  readonly firstRows: readonly number[];
  /** Whether several rows of one series have the same value. */
  readonly hasRepeats: boolean;
}

interface GroupOptions {
  /** Orders the groups by value and leaves out rows without a value. By default, groups are in order of appearance. */
  readonly ascending?: boolean;
  /** Starts another group when a value repeats within a series, so that no two rows of a series share a group. */
  readonly separateRepeats?: boolean;
  /** Each row's series, or -1 to leave the row out. By default, all rows are one series. */
  readonly seriesOfRow?: Int32Array;
}

/** What has been seen of one value so far. */
interface Occurrences {
  /** The value's groups. There are several only with `separateRepeats`. */
  readonly groups: number[];
  readonly countBySeries: number[];
}

/** Groups rows by their value in a field. */
export function* groupsOf(
  field: Field,
  rowCount: number,
  { ascending, separateRepeats, seriesOfRow }: GroupOptions = {},
): Work<Groups> {
  const { values, type } = field;
  const groupOfRow = new Int32Array(rowCount).fill(-1);
  const firstRows: number[] = [];
  let hasRepeats = false;

  function addRow(row: number, { groups, countBySeries }: Occurrences): void {
    const series = seriesOfRow?.[row] ?? 0;
    if (series < 0) return;
    const earlierCount = countBySeries[series] ?? 0;
    countBySeries[series] = earlierCount + 1;
    hasRepeats ||= earlierCount > 0;
    const occurrence = separateRepeats ? earlierCount : 0;
    if (groups[occurrence] === undefined) {
      groups[occurrence] = firstRows.length;
      firstRows.push(row);
    }
    groupOfRow[row] = groups[occurrence];
  }

  if (ascending) {
    const rowsWithValue = yield* indexesWhere(rowCount, (row) => !Number.isNaN(values[row]));
    const sortedRows = yield* firstInOrder(rowsWithValue, (a, b) => values[a] - values[b]);
    let occurrences = noOccurrences();
    yield* forEachIndex(sortedRows.length, (index) => {
      const row = sortedRows[index];
      if (index > 0 && values[row] !== values[sortedRows[index - 1]]) occurrences = noOccurrences();
      addRow(row, occurrences);
    });
  } else {
    const occurrencesByKey = new Map<string | number, Occurrences>();
    yield* forEachIndex(rowCount, (row) => {
      const key = type === 'text' || Number.isNaN(values[row]) ? keyAt(field, row) : values[row];
      let occurrences = occurrencesByKey.get(key);
      if (!occurrences) {
        occurrences = noOccurrences();
        occurrencesByKey.set(key, occurrences);
      }
      addRow(row, occurrences);
    });
  }
  return { groupOfRow, firstRows, hasRepeats };
}

function noOccurrences(): Occurrences {
  return { groups: [], countBySeries: [] };
}
