import { provideExtension } from '../../state/extension';
import { FtuiFeature } from '../../state/features';
import { checkSeconds } from '../../values/seconds';
import { Kiosk } from './kiosk';

export interface KioskOptions {
  /** How long each layout shows. `?kiosk=20` in the URL overrides it. Default 30. */
  readonly seconds?: number;
  /** `false` leaves the toolbar's control out, so that only the URL leads there. Default `true`. */
  readonly control?: boolean;
}

/**
 * A mode for wall displays, entered by a control or by `?kiosk` in the URL: the layouts in turn, with nothing else of the
 * app and no editing. Escape ends it.
 */
export function withKiosk({ seconds = 30, control = true }: KioskOptions = {}): FtuiFeature {
  checkSeconds(seconds, 'withKiosk().seconds');
  return { ɵproviders: provideExtension('kiosk', () => new Kiosk(seconds, control)) };
}
