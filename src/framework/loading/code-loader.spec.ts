import { TestBed } from '@angular/core/testing';
import { CodeLoader } from './code-loader';

const DOWNLOAD_ERROR = new TypeError(
  `Failed to fetch dynamically imported module: ${location.origin}/part.js`,
);

/** Fails to load one part once for each status that the server then answers with. Returns the reason after each try. */
async function reasonsAfter(...statuses: number[]): Promise<unknown[]> {
  const loader = TestBed.inject(CodeLoader);
  const importer = (): Promise<never> => Promise.reject(DOWNLOAD_ERROR);
  const fetch = spyOn(window, 'fetch');
  const reasons = [];
  for (const status of statuses) {
    fetch.and.resolveTo(new Response(null, { status }));
    await expectAsync(loader.load(importer)).toBeRejectedWith(DOWNLOAD_ERROR);
    reasons.push(loader.reloadReason());
  }
  return reasons;
}

describe('CodeLoader', () => {
  it('asks for no reload while the server is out of reach', async () => {
    expect(await reasonsAfter(503, 503)).toEqual([undefined, undefined]);
  });

  it('still knows of a new version after a try at which the server was out of reach', async () => {
    expect(await reasonsAfter(404, 503)).toEqual(['newVersion', 'newVersion']);
  });

  it('still knows that a reload is needed after a try at which the server was out of reach', async () => {
    expect(await reasonsAfter(200, 503)).toEqual(['reloadNeeded', 'reloadNeeded']);
  });
});
