import { Component, inject, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { NavigationEnd, provideRouter, Router, RouterOutlet } from '@angular/router';
import {
  FtuiStorage,
  provideFtui,
  ViewConfig,
  viewRoutes,
  withDataSources,
  withKiosk,
  withPolling,
  withPublishing,
} from 'ngx-ftui';
import { withCards } from 'ngx-ftui/cards';
import { withCharts } from 'ngx-ftui/charts';

const wall = { turns: 0, loads: 0, polls: 0, held: signal(false) };
Object.assign(window, { wall });

const params = { source: 'readings', refresh: 10, field: 'load' };
const view: ViewConfig = ['a', 'b', 'c'].map((segment) => ({
  name: segment,
  segment,
  when: () => segment === 'a' || !wall.held(),
  layout: ['stat', 'gauge', 'table', 'chart'].map((type) => ({ id: type, type, params })),
}));

/** Every seventh load fails. */
async function readings(): Promise<object[]> {
  if (++wall.loads % 7 === 0 && !wall.held()) throw new Error('The network is down.');
  return Array.from({ length: 10 }, (_, index) => ({ pump: `P${index}`, load: (wall.loads * index) % 100 }));
}

/** There is a new version at every tenth poll. */
const storage: FtuiStorage = {
  async load() {
    const revision = `${Math.floor(++wall.polls / 10)}`;
    const edits = [
      { layout: 'a', widget: 'stat', field: 'title', value: revision, stamp: 1, origin: 'user' },
    ];
    return { revision, text: JSON.stringify({ format: 1, edits }) };
  },
  save: async () => ({ conflict: true }),
};

@Component({ selector: 'bench-root', imports: [RouterOutlet], template: '<router-outlet />' })
class Wall {
  constructor() {
    inject(Router).events.subscribe((event) => event instanceof NavigationEnd && wall.turns++);
  }
}

// A console that is open would keep each error.
console.error = () => undefined;
void bootstrapApplication(Wall, {
  providers: [
    provideRouter(viewRoutes('wall', view)),
    provideFtui(
      withCards(),
      withCharts(),
      withDataSources({ readings }),
      withKiosk(),
      withPolling(),
      withPublishing({ storage }),
    ),
  ],
});
