import { inject, signal } from '@angular/core';
import { WidgetState } from '../../config/widget-config';
import { resolveWidget, stateOf } from '../../resolve/resolve-widget';
import { PARAMS } from './params';
import { WidgetContext } from './widget-context';

/** The context of a widget that is used as an ordinary component, outside any dashboard. Its params are never saved. */
export function standaloneContext<P extends object>(): Pick<WidgetContext<P>, 'config' | 'setConfig'> {
  const params: P = inject(PARAMS, { optional: true }) ?? {};
  const config = signal(stateOf(resolveWidget('0', { id: 0, params }, true)) as WidgetState<P>);
  return {
    config,
    setConfig: (patch) =>
      config.update((state) => ({ ...state, params: { ...state.params, ...patch.params } })),
  };
}
