export type { Aggregate, Bucket, FieldType, TableColumn } from 'ngx-ftui/card-kit';
export type {
  CalendarEvent,
  CalendarParams,
  Entry,
  GaugeParams,
  ListParams,
  ProfileData,
  ProfileParams,
  SplitStatParams,
  StatData,
  StatParams,
  TableParams,
  TableRow,
  TextParams,
} from './params';
export { withCards, type CardsOptions } from './with-cards';
