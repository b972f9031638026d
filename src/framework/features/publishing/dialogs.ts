// The publisher's dialogs, loaded on first use.
export { openPublishDialog as publish } from './publish-dialog';
export { openVersionsDialog as versions } from './versions-dialog';
