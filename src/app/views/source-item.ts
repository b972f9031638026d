import { inject, Injector } from '@angular/core';
import { DashboardOptions } from 'ngx-ftui';

/** Adds Source to every widget's menu. */
export const SOURCE_ITEM: DashboardOptions['menuItems'] = [
  {
    name: 'source',
    icon: 'code-slash',
    action: async (widget) => {
      const injector = inject(Injector);
      (await import('../source-dialog')).showSource(injector, widget);
    },
  },
];
