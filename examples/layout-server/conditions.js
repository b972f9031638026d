/**
 * The tags in an If-Match or If-None-Match header, as RFC 9110 has them. A tag may contain a comma.
 *
 * @param {string | undefined} header
 * @returns {'*' | { weak: boolean, revision: string }[] | undefined}
 */
export function tagsOf(header) {
  if (header === undefined) return undefined;
  if (header.trim() === '*') return '*';
  return [...header.matchAll(/(W\/)?"([^"]*)"/g)].map(([, weak, revision]) => ({ weak: !!weak, revision }));
}

/**
 * What a request's If-Match accepts. The comparison is strong, so a weak tag matches nothing.
 *
 * @param {string | undefined} header
 * @returns {'*' | string[] | undefined}
 */
export function matchOf(header) {
  const tags = tagsOf(header);
  return Array.isArray(tags) ? tags.flatMap(({ weak, revision }) => (weak ? [] : revision)) : tags;
}
