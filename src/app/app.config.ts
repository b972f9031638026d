import { provideHttpClient } from '@angular/common/http';
import {
  ApplicationConfig,
  inject,
  provideAppInitializer,
  provideBrowserGlobalErrorListeners,
} from '@angular/core';
import { provideRouter } from '@angular/router';
import { provideTranslateLoader, provideTranslateService } from '@ngx-translate/core';
import { provideFtui, withDataSources, withHttpStorage } from 'ngx-ftui';
import { withCards } from 'ngx-ftui/cards';
import { withCharts } from 'ngx-ftui/charts';
import { routes } from './app.routes';
import { energySources } from './data/energy';
import { jobSources } from './data/jobs';
import { liveSources } from './data/live';
import { weatherSources } from './data/weather';
import { Preferences } from './preferences';
import { TranslationLoader } from './translation-loader';

/** Set by the build: empty, except with `npm run start:server`. */
declare const LAYOUT_URL: string;

export const appConfig: ApplicationConfig = {
  providers: [
    provideBrowserGlobalErrorListeners(),
    provideRouter(routes),
    provideHttpClient(),
    provideTranslateService({
      loader: provideTranslateLoader(TranslationLoader),
    }),
    provideAppInitializer(() => inject(Preferences).restore()),
    provideFtui(
      withCards(),
      withCharts(),
      withDataSources({ ...jobSources, ...weatherSources, ...energySources, ...liveSources }),
    ),
    LAYOUT_URL ? provideFtui(withHttpStorage({ url: LAYOUT_URL })) : [],
  ],
};
