import { Component, inject } from '@angular/core';
import { AgGridAngular } from 'ag-grid-angular';
import { AllCommunityModule, ColDef, themeQuartz } from 'ag-grid-community';
import { Quake, Quakes } from '../quakes';

@Component({
  selector: 'app-table',
  imports: [AgGridAngular],
  template: `
    <ag-grid-angular
      [modules]="modules"
      [theme]="theme"
      [columnDefs]="columns"
      [rowData]="quakes.shown()"
      (rowClicked)="quakes.picked.set($event.data)"
    />
  `,
  styles: 'ag-grid-angular { display: block; height: 100%; }',
})
export default class TableWidget {
  protected readonly quakes = inject(Quakes);
  protected readonly modules = [AllCommunityModule];
  protected readonly theme = themeQuartz.withParams({
    wrapperBorder: false,
    wrapperBorderRadius: 0,
    fontFamily: 'inherit',
    browserColorScheme: 'inherit',
    backgroundColor: 'var(--mat-sys-surface)',
    foregroundColor: 'var(--mat-sys-on-surface)',
  });
  protected readonly columns: ColDef<Quake>[] = [
    { headerName: 'Place', field: 'properties.place', flex: 2, filter: true },
    { headerName: 'Magnitude', field: 'properties.mag', flex: 1, type: 'numericColumn' },
  ];
}
