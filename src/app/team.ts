import { HttpInterceptorFn } from '@angular/common/http';
import { inject } from '@angular/core';
import {
  FtuiFeature,
  FtuiStorage,
  withHttpStorage,
  withKiosk,
  withPolling,
  withPublishing,
  withStorageScope,
} from 'ngx-ftui';
import { Role } from './role';

/** With no server, this browser stands in for one. */
const inBrowser: FtuiStorage = {
  async load(key) {
    const text = localStorage.getItem(`demo:published:${key}`);
    return text === null ? null : { text, revision: text };
  },
  async save(key, text, expected) {
    if (localStorage.getItem(`demo:published:${key}`) !== expected) return { conflict: true };
    localStorage.setItem(`demo:published:${key}`, text);
    return { revision: text };
  },
};

/** The two roles are two users, each with a document of their own. The manager publishes. */
export function teamFeatures(serverUrl: string): FtuiFeature[] {
  const canPublish = (): boolean => inject(Role).isManager();
  return [
    withStorageScope(() => (inject(Role).isManager() ? null : 'operator')),
    withKiosk({ seconds: 15 }),
    ...(serverUrl
      ? [
          withHttpStorage({ url: serverUrl }),
          withPolling(),
          withPublishing({ url: '/published', canPublish }),
        ]
      : [withPublishing({ storage: inBrowser, canPublish })]),
  ];
}

/** The example server believes this header. */
export const nameTheUser: HttpInterceptorFn = (request, next) =>
  next(request.clone({ setHeaders: { 'X-User': inject(Role).isManager() ? 'demo' : 'operator' } }));
