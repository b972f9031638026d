import { Injectable, signal, TemplateRef, Type } from '@angular/core';
import { BehaviorSubject } from 'rxjs';

/** What the components of one case and the page around them have in common. */
@Injectable({ providedIn: 'root' })
export class Shared {
  readonly picked = signal(0);
  readonly stream = new BehaviorSubject(0);
  readonly template = signal<TemplateRef<unknown> | undefined>(undefined);
  plain = 0;
}

/**
 * Components that are shown side by side, and the text that they end with once each of their buttons, and then the
 * page's, has been pressed.
 */
export type Case = readonly [components: Type<unknown> | Type<unknown>[], text: string];

export const later = <T>(value?: T) =>
  new Promise<T | undefined>((resolve) => setTimeout(() => resolve(value), 10));
