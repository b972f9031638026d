/** The labels that `withPublishing` brings. */
export const PUBLISHING_LABELS = {
  publish: 'Publish',
  publishIntro: 'Your changes become the layout that everyone starts from. Their own changes stay.',
  nothingToPublish: 'You have no changes to publish.',
  publishNote: 'Note',
  publishData: 'Also share what these widgets have stored',
  publishedNotice: 'Your layout was published.',
  publishFailed: 'Nothing was published: {{cause}}',
  publishDenied: 'you are signed out, or not allowed to.',
  publishOffline: 'the server is out of reach.',
  publishedStale: 'Your team’s layout could not be loaded. This is the last one seen here.',
  publishedMissing:
    'Your team’s layout could not be loaded, so parts may be missing. Your own changes are kept.',
  versions: 'Published versions',
  noVersions: 'Nothing has been published yet.',
  version: 'Version {{number}}',
  newestVersion: 'Version {{number}} (current)',
  preview: 'Preview',
  previewing: 'This is version {{number}}, without your own changes.',
  restoreVersion: 'Restore for everyone',
  restoredNote: 'Version {{number}} was restored.',
};

/** The labels that `withKiosk` brings. */
export const KIOSK_LABELS = {
  kiosk: 'Wall display',
  paused: 'Paused',
  leaveKiosk: 'Exit (Esc)',
};
