import { Injectable, signal } from '@angular/core';

/** Who the visitor plays. A real app would know that from its sign-in. */
@Injectable({ providedIn: 'root' })
export class Role {
  readonly isManager = signal(true);
}
