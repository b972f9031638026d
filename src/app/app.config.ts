import { provideHttpClient } from '@angular/common/http';
import {
  ApplicationConfig,
  inject,
  provideAppInitializer,
  provideBrowserGlobalErrorListeners,
} from '@angular/core';
import { provideRouter } from '@angular/router';
import { provideTranslateService } from '@ngx-translate/core';
import { provideTranslateHttpLoader } from '@ngx-translate/http-loader';
import { provideFtui, withHttpStorage, withWidgets } from 'ngx-ftui';
import { routes } from './app.routes';
import { Preferences } from './preferences';
import { widgetTypes } from './widgets/widget-types';

/** Set by the build: empty, except with `npm run start:server`. */
declare const LAYOUT_URL: string;

export const appConfig: ApplicationConfig = {
  providers: [
    provideBrowserGlobalErrorListeners(),
    provideRouter(routes),
    provideHttpClient(),
    provideTranslateService({ loader: provideTranslateHttpLoader({ prefix: 'assets/i18n/' }) }),
    provideAppInitializer(() => inject(Preferences).restore()),
    provideFtui(withWidgets(widgetTypes)),
    LAYOUT_URL ? provideFtui(withHttpStorage({ url: LAYOUT_URL })) : [],
  ],
};
