import { provideFtui } from 'ngx-ftui';
import { withCharts } from 'ngx-ftui/charts';
import { start } from './size-app';
import { routes } from './size-routes';

start(routes, provideFtui(withCharts()));
