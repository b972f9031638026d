const PEER_COUNTS = [24, 200, 1000];
const OURS = { build: 'ours', item: '[data-ftui-widget]', scroller: '[data-ftui-scroller]' };

/** `build` names an entry in app/; `item` matches the first widget's outer element; `scroller` is what scrolls, if not the page;
 * `corner` is how far inside that element its resize handle is. */
export const CONTENDERS = [
  { name: 'ngx-ftui', ...OURS, counts: [...PEER_COUNTS, 10_000] },
  { name: 'floor', build: 'floor', counts: [24] },
  { name: 'gridster', build: 'gridster', counts: PEER_COUNTS, item: 'gridster-item', scroller: 'gridster' },
  { name: 'katoid', build: 'katoid', counts: PEER_COUNTS, item: 'ktd-grid-item' },
  { name: 'gridstack', build: 'gridstack', counts: PEER_COUNTS, item: 'gridstack-item', corner: 15 },
  {
    name: 'gridstack, lazy',
    build: 'gridstack',
    query: '&lazy',
    counts: PEER_COUNTS,
    item: 'gridstack-item',
    corner: 15,
  },
];
