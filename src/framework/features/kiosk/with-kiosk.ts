import { addLabels } from '../../config/label-registry';
import { Extension, EXTENSIONS } from '../../state/extension';
import { FtuiFeature } from '../../state/features';
import { register } from '../../state/registry';
import { checkSeconds } from '../polling/poll-every';
import { Kiosk } from './kiosk';
import { KIOSK_LABELS } from './kiosk-labels';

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
  addLabels(KIOSK_LABELS);
  return { ɵproviders: register(EXTENSIONS, [['kiosk', (): Extension => new Kiosk(seconds, control)]]) };
}
