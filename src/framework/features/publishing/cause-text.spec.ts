import { Texts } from '../../i18n/texts';
import { StorageFailure } from '../../storage/failure';
import { causeText } from './cause-text';

describe('causeText', () => {
  it('tells a server that reports an error from one that is out of reach', () => {
    const texts = { label: (label: string) => label } as Texts;
    expect(causeText(new StorageFailure('busy', '500'), texts)).toBe('publishBusy');
    expect(causeText(new StorageFailure('offline', 'no answer'), texts)).toBe('publishOffline');
  });
});
