/** The labels of the failures that only `HttpStorage` reports. Each key is a `FailureKind`. */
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
};
