import { NgModule } from '@angular/core';
import { FtuiDragSource } from '../grid/gestures/drag-source';
import { FtuiButton } from '../i18n/button';
import { FtuiBreakpoints } from '../responsive/breakpoints';
import { FtuiResponsive } from '../responsive/responsive';
import { FtuiWidgetTemplate } from '../widget/api/widget-template';
import { FtuiDragHandle } from '../widget/frame/drag-handle';
import { FtuiMenuButton } from '../widget/frame/menu-button';
import { FtuiDashboard } from './dashboard';

const DIRECTIVES = [
  FtuiButton,
  FtuiDragHandle,
  FtuiMenuButton,
  FtuiResponsive,
  FtuiBreakpoints,
  FtuiDashboard,
  FtuiDragSource,
  FtuiWidgetTemplate,
];

/** Every component and directive of the library that a template can use. Each can also be imported alone. */
@NgModule({
  imports: DIRECTIVES,
  exports: DIRECTIVES,
})
export class FtuiModule {}
