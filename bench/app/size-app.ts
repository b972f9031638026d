import { ChangeDetectionStrategy, Component, EnvironmentProviders } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter, RouterLink, RouterOutlet, Routes } from '@angular/router';
import { provideTranslateService, TranslatePipe } from '@ngx-translate/core';

@Component({
  selector: 'bench-root',
  imports: [RouterLink, RouterOutlet, TranslatePipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<a routerLink="/">{{ 'home' | translate }}</a
    ><router-outlet />`,
})
class Shell {}

/** A bare app with the router and ngx-translate, whose first download is weighed with and without a view. */
export function start(routes: Routes, ...more: EnvironmentProviders[]): void {
  void bootstrapApplication(Shell, {
    providers: [provideRouter(routes), provideTranslateService(), ...more],
  });
}
