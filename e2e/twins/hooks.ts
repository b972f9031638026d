import {
  afterEveryRender,
  afterNextRender,
  afterRenderEffect,
  AfterViewInit,
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  DoCheck,
  ElementRef,
  inject,
  Injector,
  OnInit,
  signal,
} from '@angular/core';
import { Case, Shared } from './shared';

@Component({ selector: 'twin-next-render', template: `{{ text() }}` })
class NextRender {
  text = signal('before');
  constructor() {
    afterNextRender(() => this.text.set('after'));
  }
}

@Component({
  selector: 'twin-phases',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `{{ text() }}`,
})
class Phases {
  text = signal('before');
  constructor() {
    afterNextRender({
      earlyRead: () => 'early',
      write: (text) => `${text} write`,
      read: (text) => this.text.set(`${text} read`),
    });
  }
}

@Component({
  selector: 'twin-render-on-click',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<button (click)="go()">+</button><b>{{ n() }}</b> {{ text() }}`,
})
class RenderOnClick {
  n = signal(0);
  text = signal('before');
  element = inject(ElementRef).nativeElement;
  injector = inject(Injector);
  go() {
    this.n.set(1);
    afterNextRender(() => this.text.set(this.element.querySelector('b').textContent), {
      injector: this.injector,
    });
  }
}

@Component({
  selector: 'twin-every-render',
  template: `<button (click)="n.set(n() + 1)">+</button><b>{{ n() }}</b> {{ text() }}`,
})
class EveryRender {
  n = signal(0);
  text = signal('before');
  element = inject(ElementRef).nativeElement;
  constructor() {
    afterEveryRender(() => this.text.set(this.element.querySelector('b').textContent));
  }
}

@Component({
  selector: 'twin-render-effect',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<button (click)="n.set(n() + 1)">+</button>{{ text() }}`,
})
class RenderEffect {
  n = signal(0);
  text = signal('before');
  constructor() {
    afterRenderEffect(() => this.text.set(`saw ${this.n()}`));
  }
}

@Component({ selector: 'twin-measures', template: `<div style="height: 100%">{{ text() }}</div>` })
class Measures implements AfterViewInit {
  text = signal('before');
  element = inject(ElementRef).nativeElement;
  ngAfterViewInit() {
    this.text.set(`${this.element.firstChild.offsetHeight}`);
  }
}

@Component({ selector: 'twin-measures-early', template: `{{ height }}` })
class MeasuresEarly implements OnInit {
  element = inject(ElementRef).nativeElement;
  height = 0;
  ngOnInit() {
    this.height = this.element.parentElement.offsetHeight;
  }
}

@Component({ selector: 'twin-late-field', template: `{{ text }}` })
class LateField implements AfterViewInit {
  text = 'before';
  ngAfterViewInit() {
    this.text = 'after';
  }
}

@Component({ selector: 'twin-late-field-checked', template: `{{ text }}` })
class LateFieldChecked implements AfterViewInit {
  text = 'before';
  changes = inject(ChangeDetectorRef);
  ngAfterViewInit() {
    this.text = 'after';
    this.changes.detectChanges();
  }
}

@Component({
  selector: 'twin-unsteady',
  template: `<button (click)="armed = true">+</button><i [title]="next()"></i>`,
})
class Unsteady {
  armed = false;
  count = 0;
  next() {
    return this.armed && this.count < 2 ? ++this.count : this.count;
  }
}

@Component({
  selector: 'twin-watches',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `{{ seen }}`,
})
class Watches implements DoCheck {
  shared = inject(Shared);
  seen = 0;
  changes = inject(ChangeDetectorRef);
  ngDoCheck() {
    if (this.seen === this.shared.plain) return;
    this.seen = this.shared.plain;
    this.changes.markForCheck();
  }
}

@Component({ selector: 'twin-watched', imports: [Watches], template: '<twin-watches />' })
class Watched {}

@Component({ selector: 'twin-throws-in-listener', template: `<button (click)="go()">+</button>{{ n() }}` })
class ThrowsInListener {
  n = signal(0);
  go() {
    this.n.set(1);
    throw new Error('In a listener');
  }
}

@Component({ selector: 'twin-throws-in-render-hook', template: `{{ text() }}` })
class ThrowsInRenderHook {
  text = signal('before');
  constructor() {
    afterNextRender(() => {
      this.text.set('after');
      throw new Error('In a render hook');
    });
  }
}

/** Views that lifecycle and render hooks change or measure. */
export const HOOKS: Record<string, Case> = {
  afterNextRender: [NextRender, 'after'],
  'the phases of a render': [Phases, 'early write read'],
  'afterNextRender from a listener': [RenderOnClick, '+1 1'],
  afterEveryRender: [EveryRender, '+1 1'],
  afterRenderEffect: [RenderEffect, '+saw 1'],
  'measuring in ngAfterViewInit': [Measures, '398'],
  'measuring its parent in ngOnInit': [MeasuresEarly, '398'],
  'a field set in ngAfterViewInit': [LateField, 'after'],
  'detectChanges in ngAfterViewInit': [LateFieldChecked, 'after'],
  'a binding that changes after it was checked': [Unsteady, '+'],
  ngDoCheck: [Watched, '1'],
  'an error in a listener': [ThrowsInListener, '+1'],
  'an error in a render hook': [ThrowsInRenderHook, 'after'],
};
