import { InjectionToken } from '@angular/core';
import { DashboardNavigator } from '../../state/dashboard-inputs';

/** How `FtuiView` hands the URL to the dashboard in its template. */
export const NAVIGATOR = new InjectionToken<DashboardNavigator>('ngx-ftui navigator');
