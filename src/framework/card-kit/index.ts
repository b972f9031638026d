// What cards and charts share. This entry point is no part of the public API. Their `with…` functions import types
// alone from it, so that none of it is in an app's first download.
export { AppLink } from './app-link';
export { Badge } from './badge';
export { injectCardData, type CardResult, type RowParams } from './card-data';
export { injectVariableSelection } from './variable-selection';
export { Formats } from './formats';
export { Notes } from './notes';
export { injectColors, PALETTE } from './palette';
export { aggregate, type Aggregate } from './rows/aggregate';
export { amountsAmong, bestCategory, specified } from './rows/default-fields';
export { isInDays, isoOf, toWallClock, type Grain } from './rows/dates';
export { notesOn, asText, type Field, type FieldType, type FieldTypes } from './rows/field';
export { bucketed, groupsOf, keyAt, type Bucket, type Groups } from './rows/groups';
export { firstInOrder, indexesWhere } from './rows/order';
export { DataError, listNames, type Note } from './rows/data-error';
export { isMissing, leafKeysOf, readTable, Table, typeOf, wrongShapeError, type Row } from './rows/table';
export { downsample } from './rows/downsample';
export { forEachIndex, finish, type Work } from './rows/work';
export { safeColor, safeIcon, safeImage, safeLink, safeNumber } from './safe-values';
export { type Columns, columnsOf, type TableColumn } from './table/columns';
export { TableBar } from './table/table-bar';
export { TableModel, type TableSettings } from './table/table-model';
export { TableRows } from './table/table-rows';
