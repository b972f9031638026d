import { provideHttpClient } from '@angular/common/http';
import { provideBrowserGlobalErrorListeners } from '@angular/core';
import { provideNativeDateAdapter } from '@angular/material/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter } from '@angular/router';
import { Shell } from './shell';

void bootstrapApplication(Shell, {
  providers: [
    provideBrowserGlobalErrorListeners(),
    provideHttpClient(),
    provideNativeDateAdapter(),
    provideRouter([
      { path: 'quakes', loadChildren: () => import('./quakes-view') },
      { path: 'about', loadComponent: () => import('./about') },
      { path: '**', redirectTo: 'quakes' },
    ]),
  ],
});
