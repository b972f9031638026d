// What cards and charts share. This entry point is no part of the public API. Their `with…` functions import types
// alone from it, so that none of it is in an app's first download.
export { AppLink } from './app-link';
export { Badge } from './badge';
export { injectCardData, type Figures, type RowParams } from './card-data';
export { injectChoosing } from './choosing';
export { Formats } from './formats';
export { Notes } from './notes';
export { injectColors, PALETTE } from './palette';
export { aggregate, type Aggregate } from './rows/aggregate';
export { amountsAmong, bestCategory, given } from './rows/choices';
export { isInDays, isoOf, toWallClock, type Grain } from './rows/dates';
export { notesOn, written, type Field, type FieldType, type FieldTypes } from './rows/field';
export { bucketed, groupsOf, keyAt, type Bucket, type Groups } from './rows/groups';
export { firstInOrder, indexesWhere } from './rows/order';
export { DataProblem, listed, type Note } from './rows/problem';
export { isMissing, leavesOf, readTable, Table, typeOf, wrongShape, type Row } from './rows/table';
export { thinned } from './rows/thin';
export { each, finish, type Work } from './rows/work';
export { safeColor, safeIcon, safeImage, safeLink, safeNumber } from './safe-values';
export { type Columns, columnsOf, type TableColumn } from './table/columns';
export { TableBar } from './table/table-bar';
export { TableModel, type TableSettings } from './table/table-model';
export { TableRows } from './table/table-rows';
