import { findMisspellings } from './misspellings';

describe('an unknown field', () => {
  it('gets a warning that suggests a known field, unless no known field is close', () => {
    const view = [
      { segmnet: 'a', layout: [{ id: 1, owner: 'me', children: [{ widht: 3, min_height: 2 }] }] },
    ];
    expect(
      findMisspellings(view, { colums: 24, toolbar: { popout: false } }, new Map()).map((text) =>
        text.replace(/ is no.*mean/, ''),
      ),
    ).toEqual([
      'ngx-ftui: view[0].segmnet segment?',
      'ngx-ftui: view[0].layout[0].children[0].widht width?',
      'ngx-ftui: view[0].layout[0].children[0].min_height minHeight?',
      'ngx-ftui: dashboardOptions.colums columns?',
      'ngx-ftui: dashboardOptions.toolbar.popout popOut?',
    ]);
  });
});
