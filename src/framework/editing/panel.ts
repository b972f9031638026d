import { DIALOG_DATA } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, inject, Type } from '@angular/core';
import { Outlet } from '../dom/outlet';
import { Texts } from '../i18n/texts';
import { isShown } from '../resolve/tree';
import { WidgetRef } from '../widget/widget-ref';
import { DialogFrame } from './dialog-frame';
import { openDialog, Opener } from './overlays';

/** A wide dialog around a component that a widget supplies. */
@Component({
  selector: 'ftui-panel-dialog',
  imports: [DialogFrame, Outlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styles: 'ftui-dialog { --_width: 56rem; }',
  template: '<ftui-dialog><ng-container [ftuiOutlet]="content" /></ftui-dialog>',
})
class PanelDialog {
  protected readonly content = inject<Type<unknown>>(DIALOG_DATA);
}

/** Shows a component in a wide dialog for as long as its widget shows. `opener.injector` must be the widget's injector. */
export function openPanel(opener: Opener, widgetRef: WidgetRef, content: Type<unknown>): void {
  const label = opener.injector.get(Texts).name(widgetRef.state());
  void openDialog(opener, PanelDialog, {
    label,
    data: content,
    applies: () => isShown(widgetRef.session.layout(widgetRef.layout), widgetRef.key),
  });
}
