// What every user of a published view needs. It loads beside the document.
export { readVersions, writeVersions } from '../document/versions';
export { flatten, forEveryone } from '../resolve/flatten';
