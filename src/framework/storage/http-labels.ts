/** The labels of the failures that only `HttpStorage` reports. A key is a `FailureKind`, unless it starts with `load` or `save`. */
export const HTTP_LABELS = {
  denied: 'Your layout is not saved: you are signed out, or not allowed to.',
  tooLarge: 'Your layout is not saved: it is too large for the server.',
  refused: 'Your layout is not saved: the server refused the request.',
  intercepted: 'Your layout is not saved: an HTTP interceptor of this app hides the server’s answer.',
  keyRefused: 'Your layout is not saved: the server seems to refuse “%2F” or “%25” in its address.',
  weakEtag: 'Your layout is not saved: the server sent a weak ETag, and does not accept it.',
  noEtag: 'Your layout is not saved: the server sent no ETag, or CORS hides it.',
  htmlAnswer: 'Your layout is not saved: the server sent an HTML page instead, perhaps to sign in.',
  htmlNotFound: 'Your layout cannot be loaded or saved: the server sent a “not found” page. Trying again…',
  signInNeeded:
    'Your layout is not saved: the server’s answer could not be read. You may need to sign in again.',
  maybeTooLarge:
    'Your layout is not saved: it may be too large for the server, or you may need to sign in again.',
  loadOffline:
    'Your saved layout could not be loaded: the server is out of reach. Changes are not saved for now. Trying again…',
  loadBusy:
    'Your saved layout could not be loaded: the server is busy, or has reported an error. Changes are not saved for now. Trying again…',
  loadDenied: 'Your saved layout could not be loaded: you are signed out, or not allowed to.',
  loadRefused: 'Your saved layout could not be loaded: the server refused the request.',
  loadIntercepted:
    'Your saved layout could not be loaded: an HTTP interceptor of this app hides the server’s answer.',
  loadKeyRefused:
    'Your saved layout could not be loaded: the server seems to refuse “%2F” or “%25” in its address.',
  loadNoEtag: 'Your layout cannot be kept up to date: the server sent no ETag, or CORS hides it.',
  loadHtmlAnswer:
    'Your saved layout could not be loaded: the server sent an HTML page instead, perhaps to sign in.',
  loadSignInNeeded:
    'Your saved layout could not be loaded: the server’s answer could not be read. You may need to sign in again.',
  saveBusy: 'Your changes are not saved: the server is busy, or has reported an error. Trying again…',
};
