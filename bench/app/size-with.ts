import { start } from './size-app';
import { routes } from './size-routes';

start(routes);
