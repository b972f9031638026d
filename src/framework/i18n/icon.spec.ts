import { layoutOf, open, probe } from '../view/dashboard.fixture';

describe('an icon', () => {
  for (const icon of ['star position-fixed w-100', ' star\tvh-100\nbg-body']) {
    it(`takes only the first word of ${JSON.stringify(icon)} as its name`, async () => {
      const { find } = await open([layoutOf('a', probe(1, { icon }))]);
      const classes = [...find('.ftui-widget-icon')!.classList];
      expect(classes).toEqual(jasmine.arrayWithExactContents(['ftui-icon', 'ftui-widget-icon', 'bi-star']));
    });
  }
});
