import { AsyncPipe } from '@angular/common';
import { ApplicationRef, ChangeDetectionStrategy, ChangeDetectorRef, Component, inject } from '@angular/core';
import { FormControl, FormsModule, ReactiveFormsModule, Validators } from '@angular/forms';
import { Case, later, Shared } from './shared';

@Component({ selector: 'twin-field', template: `<button (click)="n = n + 1">+</button>{{ n }}` })
class Field {
  n = 0;
}

@Component({ selector: 'twin-follows', template: `{{ shared.plain }}` })
class Follows {
  shared = inject(Shared);
}

@Component({
  selector: 'twin-ignores',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `{{ shared.plain }}`,
})
class Ignores {
  shared = inject(Shared);
}

@Component({ selector: 'twin-timed-field', template: `{{ n }}` })
class TimedField {
  n = 0;
  constructor() {
    void later().then(() => (this.n = 1));
  }
}

@Component({ selector: 'twin-marks', changeDetection: ChangeDetectionStrategy.OnPush, template: `{{ n }}` })
class Marks {
  changes = inject(ChangeDetectorRef);
  n = 0;
  constructor() {
    void later().then(() => {
      this.n = 1;
      this.changes.markForCheck();
    });
  }
}

@Component({ selector: 'twin-detached', template: `<button (click)="go()">+</button>{{ n }}` })
class Detached {
  changes = inject(ChangeDetectorRef);
  n = 0;
  go() {
    this.changes.detach();
    this.n = 1;
    this.changes.detectChanges();
    this.n = 2;
  }
}

@Component({ selector: 'twin-ticks', template: `{{ n }}` })
class Ticks {
  changes = inject(ChangeDetectorRef);
  n = 0;
  constructor() {
    const application = inject(ApplicationRef);
    void later().then(() => {
      this.n = 1;
      this.changes.markForCheck();
      application.tick();
    });
  }
}

@Component({
  selector: 'twin-streams',
  imports: [AsyncPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `{{ shared.stream | async }} {{ promised | async }}`,
})
class Streams {
  shared = inject(Shared);
  promised = later('kept');
}

@Component({
  selector: 'twin-listens',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '(document:click)': 'n = n + 1' },
  template: `<button (click)="(0)">+</button>{{ n }}`,
})
class Listens {
  n = 0;
}

@Component({
  selector: 'twin-reactive',
  imports: [ReactiveFormsModule],
  template: `<input [formControl]="name" />{{ name.value }} {{ name.valid }}`,
})
class Reactive {
  name = new FormControl('', Validators.required);
}

@Component({
  selector: 'twin-driven',
  imports: [FormsModule],
  template: `<form #form="ngForm">
    <input name="name" required [(ngModel)]="name" />{{ name }} {{ form.valid }}
  </form>`,
})
class Driven {
  name = '';
}

/** Views that plain fields, streams and forms change. */
export const FIELDS: Record<string, Case> = {
  'a field set in a listener': [Field, '+1'],
  'a field that the page sets': [Follows, '1'],
  'a field that the page sets, under OnPush': [Ignores, '0'],
  'a field set by a timer': [TimedField, '1'],
  markForCheck: [Marks, '1'],
  'detach and detectChanges': [Detached, '+1'],
  'ApplicationRef.tick': [Ticks, '1'],
  'the async pipe': [Streams, '1 kept'],
  'a listener on the document': [Listens, '+2'],
  'a reactive form': [Reactive, 'typed true'],
  'a template-driven form': [Driven, 'typed true'],
};
