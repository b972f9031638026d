import { provideFtui } from 'ngx-ftui';
import { withCards } from 'ngx-ftui/cards';
import { start } from './size-app';
import { routes } from './size-routes';

start(routes, provideFtui(withCards()));
