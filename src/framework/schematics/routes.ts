import { Rule } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { findFiles, Project } from './project';

/** The start of a list of routes, by its type, or by its name where it has none. */
const ROUTES =
  /((?::\s*(?:Routes|Route\[\]|Array<Route>)|\bconst\s+\w*(?:[rR]outes|ROUTES))\s*=\s*\[)(\s*\])?/;
const SERVER_ROUTES = /:\s*ServerRoute\[\]\s*=\s*\[/;

/** Adds a lazy route before the others, so that no wildcard hides it. An app with no routes yet also starts there. */
export function addRoute(project: Project, path: string, file: string): Rule {
  return (tree, { logger }) => {
    const [routes] = findFiles(tree, project.source, /\/app[.-]rout[\w.-]*\.ts$/, ROUTES);
    const module = posix
      .relative(posix.dirname(routes ?? `${project.app}/app.routes.ts`), file)
      .replace(/^(?!\.)/, './');
    const route = `{ path: '${path}', loadChildren: () => import('${module}') },`;
    if (!routes)
      return logger.warn(
        `ngx-ftui: found no app.routes.ts or routing module. Set up the router, and add this route: ${route}`,
      );
    const start = `\n  { path: '', pathMatch: 'full', redirectTo: '${path}' },\n]`;
    tree.overwrite(
      routes,
      tree
        .readText(routes)
        .replace(ROUTES, (_, open: string, empty?: string) => `${open}\n  ${route}${empty ? start : ''}`),
    );

    // A route with a parameter cannot be prerendered, which is the default of a server-rendered app.
    for (const server of findFiles(tree, project.source, /\.ts$/, SERVER_ROUTES)) {
      const entry = `\n  { path: '${path}/**', renderMode: RenderMode.${project.isStatic ? 'Client' : 'Server'} },`;
      tree.overwrite(
        server,
        tree.readText(server).replace(SERVER_ROUTES, (open) => open + entry),
      );
    }
  };
}
