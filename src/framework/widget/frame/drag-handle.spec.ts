import { Component } from '@angular/core';
import { layoutOf, open } from '../../view/dashboard.fixture';
import { FtuiDragHandle } from './drag-handle';

@Component({ imports: [FtuiDragHandle], template: '<div ftuiDragHandle><input aria-label="Search" /></div>' })
class HandleWithField {}

describe('ftuiDragHandle', () => {
  it('leaves the keys in a field inside it to that field', async () => {
    const { find } = await open([layoutOf('a', { id: 1, component: HandleWithField })]);
    const key = new KeyboardEvent('keydown', { key: 'a', bubbles: true, cancelable: true });
    find('[ftuiDragHandle] input')!.dispatchEvent(key);
    expect(key.defaultPrevented).toBe(false);
  });
});
