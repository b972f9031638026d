import { InjectionToken } from '@angular/core';
import { DashboardNavigator } from '../../state/dashboard-inputs';

/** `FtuiView` provides this to the dashboard in its template, which then keeps its location in the URL. */
export const NAVIGATOR = new InjectionToken<DashboardNavigator>('ngx-ftui navigator');
