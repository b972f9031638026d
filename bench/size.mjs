// node bench/size.mjs: fails if the first download has grown, or has what only some apps use. It needs the built library.
import { firstDownloadOf, weigh } from './build.mjs';

/** In gzipped bytes: what has been reached, and a little for other patch versions of Angular. Lower it when you can. */
const LIMIT = 104_000;
/** Texts that only these have. */
const OPT_IN = {
  publishing: 'ftui-published',
  'the kiosk': 'wakeLock',
  'HTTP storage': 'If-None-Match',
  'the menus': 'ftui-menu-item',
  gestures: 'setPointerCapture',
  "gridster's item component": 'gridster-item-resizable-handler',
};

const [bare, view] = ['without', 'with'].map((name) => weigh(`size-${name}`));
const text = firstDownloadOf('size-with').join('');
const faults = Object.entries(OPT_IN).flatMap(([name, mark]) =>
  text.includes(mark) ? `It contains ${name}.` : [],
);
if (view.first - bare.first > LIMIT) faults.push(`That is more than ${LIMIT}.`);
console.log(`ngx-ftui adds ${view.first - bare.first} bytes to the first download.`, ...faults);
process.exitCode = faults.length ? 1 : 0;
