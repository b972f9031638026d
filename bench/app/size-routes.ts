import { ChangeDetectionStrategy, Component } from '@angular/core';
import { Routes } from '@angular/router';
import { FtuiModule, FtuiView, ViewConfig, WidgetComponent } from 'ngx-ftui';

import { Table } from './table';

@Component({
  imports: [FtuiModule, Table],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div #header><button ftui-button>next</button></div>
    <div ftuiResponsive><bench-table [ftuiBreakpoints]="{ small: 0 }" /></div>
  `,
})
class TableWidget extends WidgetComponent {}

const view: ViewConfig = [{ name: 'One', segment: 'one', layout: [{ id: 1, component: TableWidget }] }];
export const routes: Routes = [{ path: ':layout', component: FtuiView, data: { view } }];
