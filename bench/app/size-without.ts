import { start } from './size-app';
import { Table } from './table';

start([{ path: '', component: Table }]);
