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
import { provideFtui, withWidgets } from 'ngx-ftui';
import { routes } from './app.routes';
import { Preferences } from './preferences';
import { widgetTypes } from './widgets/widget-types';

export const appConfig: ApplicationConfig = {
  providers: [
    provideBrowserGlobalErrorListeners(),
    provideRouter(routes),
    provideHttpClient(),
    provideTranslateService({ loader: provideTranslateHttpLoader({ prefix: 'assets/i18n/' }) }),
    provideAppInitializer(() => inject(Preferences).restore()),
    provideFtui(withWidgets(widgetTypes)),
  ],
};
