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
  TableColumn,
  TableParams,
  TableRow,
  TextParams,
} from './params';
export { type CardsOptions, withCards } from './with-cards';
