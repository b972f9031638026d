import { inject } from '@angular/core';
import { EditingLoader } from '../../editing/editing-loader';
import { ActiveView } from '../../state/active-view';
import { Control, DashboardMode, Extension, ExtensionView, PublishOptions } from '../../state/extension';
import { ViewSession } from '../../state/session/view-session';
import { pollEvery } from '../polling/poll-every';
import { PublishedLayer } from './published-layer';
import { Publisher } from './publisher';
import { PublishingBar } from './publishing-bar';
import { PUBLISHING_LABELS } from './publishing-labels';

const importDialogs = (): Promise<typeof import('./dialogs')> => import('./dialogs');

/** The extension behind `withPublishing`. It connects the published layer and the publisher's controls to a dashboard. */
export class Publishing implements Extension {
  private readonly active = inject(ActiveView);
  private readonly editingLoader = inject(EditingLoader);
  private readonly publisher: Publisher;

  readonly labels = PUBLISHING_LABELS;
  readonly bar: ExtensionView;

  constructor(
    private readonly layer: PublishedLayer,
    pollSeconds: number | false,
  ) {
    this.publisher = new Publisher(layer);
    this.bar = { component: PublishingBar, inputs: { publisher: this.publisher } };
    if (pollSeconds) pollEvery(pollSeconds, layer.check);
  }

  open(session: ViewSession): Promise<void> {
    return this.layer.addTo(session);
  }

  mode(): DashboardMode | undefined {
    return this.layer.previewed() && { readOnly: true };
  }

  controls(): Control[] {
    if (!this.publisher.hasControls()) return [];
    return [
      this.dialogControl('versions', 'clock-history', !!this.active.session()?.dirty()),
      this.dialogControl('publish', 'send', !!this.layer.previewed()),
    ];
  }

  publish(options: PublishOptions): Promise<void> {
    return this.publisher.publish(options);
  }

  private dialogControl(name: 'publish' | 'versions', icon: string, isBlocked: boolean): Control {
    return {
      name,
      icon,
      action: name,
      label: name,
      opens: 'dialog',
      disabled: isBlocked || !this.active.ready(),
      run: (trigger) =>
        this.editingLoader.openWith(importDialogs, trigger, (dialogs, opener) =>
          dialogs[name](opener, this.publisher),
        ),
    };
  }
}
