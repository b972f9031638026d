import { provideHttpClient, withInterceptors } from '@angular/common/http';
import {
  ApplicationConfig,
  inject,
  provideAppInitializer,
  provideBrowserGlobalErrorListeners,
} from '@angular/core';
import { provideRouter } from '@angular/router';
import { provideTranslateLoader, provideTranslateService } from '@ngx-translate/core';
import { provideFtui, withDataSources } from 'ngx-ftui';
import { withCards } from 'ngx-ftui/cards';
import { withCharts } from 'ngx-ftui/charts';
import { routes } from './app.routes';
import { energySources } from './data/energy';
import { jobSources } from './data/jobs';
import { liveSources } from './data/live';
import { weatherSources } from './data/weather';
import { Preferences } from './preferences';
import { TranslationLoader } from './translation-loader';
import { nameTheUser, teamFeatures } from './team';

/** Set by the build: empty, except with `npm run start:server`. */
declare const LAYOUT_URL: string;

export const appConfig: ApplicationConfig = {
  providers: [
    provideBrowserGlobalErrorListeners(),
    provideRouter(routes),
    provideHttpClient(withInterceptors([nameTheUser])),
    provideTranslateService({
      loader: provideTranslateLoader(TranslationLoader),
    }),
    provideAppInitializer(() => inject(Preferences).restore()),
    provideFtui(
      withCards(),
      withCharts(),
      withDataSources({ ...jobSources, ...weatherSources, ...energySources, ...liveSources }),
    ),
    provideFtui(...teamFeatures(LAYOUT_URL)),
  ],
};
