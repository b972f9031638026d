import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  inject,
  linkedSignal,
  model,
  NgZone,
  OnInit,
  resource,
  signal,
  viewChildren,
} from '@angular/core';
import { toObservable, toSignal } from '@angular/core/rxjs-interop';
import { map } from 'rxjs';
import { Case, later, Shared } from './shared';

@Component({
  selector: 'twin-counter',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<button (click)="n.set(n() + 1)">+</button>{{ n() }} {{ twice() }} {{ linked() }}`,
})
class Counter {
  n = signal(0);
  twice = computed(() => this.n() * 2);
  linked = linkedSignal(() => this.n() + 10);
}

@Component({
  selector: 'twin-shows',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `{{ shared.picked() }}`,
})
class Shows {
  shared = inject(Shared);
}

@Component({
  selector: 'twin-writes',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<button (click)="n.set(n() + 1)">+</button>`,
})
class Writes {
  n = signal(0);
  shared = inject(Shared);
  constructor() {
    effect(() => this.shared.picked.set(this.n()));
  }
}

@Component({ selector: 'twin-writes-on-init', template: `` })
class WritesOnInit implements OnInit {
  shared = inject(Shared);
  ngOnInit() {
    this.shared.picked.set(5);
  }
}

@Component({ selector: 'twin-chain', template: `<button (click)="n.set(n() + 1)">+</button>{{ last() }}` })
class Chain {
  n = signal(0);
  middle = signal(0);
  last = signal(0);
  constructor() {
    effect(() => this.last.set(this.middle() * 3));
    effect(() => this.middle.set(this.n() + 1));
  }
}

@Component({ selector: 'twin-timed', changeDetection: ChangeDetectionStrategy.OnPush, template: `{{ n() }}` })
class Timed {
  n = signal(0);
  constructor() {
    inject(NgZone).runOutsideAngular(() => later().then(() => this.n.set(1)));
  }
}

@Component({
  selector: 'twin-loads',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<button (click)="n.set(n() + 1)">+</button>{{ data.value() }}`,
})
class Loads {
  n = signal(0);
  data = resource({ params: this.n, loader: ({ params }) => later(`page ${params}`) });
}

@Component({
  selector: 'twin-round-trip',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<button (click)="n.set(n() + 1)">+</button>{{ back() }}`,
})
class RoundTrip {
  n = signal(0);
  back = toSignal(toObservable(this.n).pipe(map((n) => n + 5)));
}

@Component({
  selector: 'twin-stepper',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<button (click)="value.set(value() + 1)">+</button>`,
})
class Stepper {
  value = model(0);
}

@Component({
  selector: 'twin-two-way',
  imports: [Stepper],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<twin-stepper [(value)]="n" />{{ n() }}`,
})
class TwoWay {
  n = signal(0);
}

@Component({
  selector: 'twin-hosted',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { style: 'display: block', '[style.height.px]': '50 + n() * 50' },
  template: `<button (click)="n.set(n() + 1)">+</button>{{ n() }}`,
})
class Hosted {
  n = signal(0);
}

@Component({
  selector: 'twin-queries',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<button (click)="n.set(n() + 1)">+</button>{{ items().length }}
    @for (item of [1, 2, 3].slice(0, n() + 1); track item) {
      <i #item></i>
    }`,
})
class Queries {
  n = signal(0);
  items = viewChildren('item');
}

/** Views that signals change. */
export const SIGNALS: Record<string, Case> = {
  'a signal, computed and linked': [Counter, '+1 2 11'],
  'an effect that writes what an earlier one shows': [[Shows, Writes], '1|+'],
  'an effect that writes what a later one shows': [[Writes, Shows], '+|1'],
  'ngOnInit that writes what an earlier one shows': [[Shows, WritesOnInit], '5|'],
  'a chain of effects': [Chain, '+6'],
  'a signal set outside the zone': [Timed, '1'],
  'a resource': [Loads, '+page 1'],
  'toObservable and toSignal': [RoundTrip, '+6'],
  'a two-way model': [TwoWay, '+1'],
  'a host binding': [Hosted, '+1'],
  'a signal query': [Queries, '+2'],
};
