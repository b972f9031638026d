import { NgModule } from '@angular/core';
import { FtuiButton } from '../i18n/button';
import { FtuiBreakpoints } from '../responsive/breakpoints';
import { FtuiResponsive } from '../responsive/responsive';
import { FtuiDashboard } from './dashboard';

/** All that a template can use: `ftui-button`, `ftuiResponsive`, `ftuiBreakpoints` and `<ftui-dashboard>`. */
@NgModule({
  imports: [FtuiButton, FtuiResponsive, FtuiBreakpoints, FtuiDashboard],
  exports: [FtuiButton, FtuiResponsive, FtuiBreakpoints, FtuiDashboard],
})
export class FtuiModule {}
