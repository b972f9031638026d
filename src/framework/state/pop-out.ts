import { DashboardLocation } from '../commands/locations';
import { errorMessage } from '../values/error-message';
import { throwError } from '../values/rules';
import { DashboardNavigator } from './dashboard-inputs';

/** Opens a layout, or its maximised widget, in a window of its own. Returns `false` if the browser blocks the window. */
export function openPopOut(navigator: DashboardNavigator, location: DashboardLocation): boolean {
  const href =
    navigator.popOutHref?.(location) ??
    throwError(
      errorMessage("the dashboard's URL", undefined, 'show it with FtuiView to open it in a window'),
    );
  const isWholeLayout = location.maximized === undefined;
  const size = isWholeLayout ? `width=${innerWidth},height=${innerHeight}` : 'width=720,height=520';
  // The window is named after its URL, so that a second call finds the same window.
  const opened = open(href, href, `popup,${size}`);
  opened?.focus();
  return !!opened;
}
