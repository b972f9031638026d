import { HttpBackend, provideHttpClient } from '@angular/common/http';
import { DashboardOptions, withHttpStorage } from '../index';
import { layoutOf, open, probe } from '../view/dashboard.fixture';
import { backendOver } from './http.fixture';

describe('the alert for a load that the server denies', () => {
  async function alertWith(labels: DashboardOptions['labels']) {
    spyOn(console, 'error');
    const backend = backendOver((_, reply) => reply({ status: 401 }));
    const { text } = await open([layoutOf('a', probe('p'))], {
      options: { labels },
      features: [withHttpStorage({ url: '/layouts' })],
      providers: [provideHttpClient(), { provide: HttpBackend, useValue: backend }],
    });
    return text('[role=alert] div');
  }

  it('speaks of loading', async () => {
    expect(await alertWith({})).toContain('could not be loaded: you are signed out');
  });

  it("has the app's text for the general label if the app has no other", async () => {
    expect(await alertWith({ denied: 'Accès refusé' })).toBe('Accès refusé');
  });

  it("has the app's text for the exact label if there is one", async () => {
    expect(await alertWith({ denied: 'Accès refusé', loadDenied: 'Chargement refusé' })).toBe(
      'Chargement refusé',
    );
  });
});
