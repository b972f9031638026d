import { AllCommunityModule, ModuleRegistry, provideGlobalGridOptions, themeQuartz } from 'ag-grid-community';

// AG Grid's usual setup for a whole app. It stands here so that it loads with the grid, when that is first needed.
ModuleRegistry.registerModules([AllCommunityModule]);
provideGlobalGridOptions({
  theme: themeQuartz.withParams({
    wrapperBorder: false,
    wrapperBorderRadius: 0,
    fontFamily: 'inherit',
    browserColorScheme: 'inherit',
    backgroundColor: 'var(--mat-sys-surface)',
    foregroundColor: 'var(--mat-sys-on-surface)',
  }),
});

export { AgGridAngular } from 'ag-grid-angular';
