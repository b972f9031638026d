// The code that cards and charts share. This entry point is not public. `withCards` and `withCharts` import only types from
// it, so that none of it is in an app's first download.
export { AppLink } from './app-link';
export { Badge } from './badge';
export { injectCardData } from './card-data';
export type { CardResult, RowParams } from './card-result';
export { Formats } from './formats';
export { Notes } from './notes';
export { CategoryColors, PALETTE } from './palette';
export { aggregate, type Aggregate } from './rows/aggregate';
export { bucketed, type Bucket } from './rows/buckets';
export { DataError, listNames, type Note } from './rows/data-error';
export { isInDays, isoOf, toWallClock, type Grain } from './rows/dates';
export { amountsAmong, bestCategory, specified } from './rows/default-fields';
export { downsample } from './rows/downsample';
export { keyAt, typeOf, type Field, type FieldType, type FieldTypes } from './rows/field';
export { notesOn } from './rows/field-notes';
export { groupsOf, type Groups } from './rows/groups';
export { firstInOrder, indexesWhere } from './rows/order';
export { Table } from './rows/table';
export { asText, type Row } from './rows/values';
export { forEachIndex, type Work } from './rows/work';
export { safeColor, safeIcon, safeImage, safeLink, safeNumber } from './safe-values';
export { type Columns, columnsOf, type TableColumn } from './table/columns';
export { TableBar } from './table/table-bar';
export { TableModel, type TableSettings } from './table/table-model';
export { TableRows } from './table/table-rows';
export { VariableSelection } from './variable-selection';
