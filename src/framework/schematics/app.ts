import { Tree } from '@angular-devkit/schematics';
import { AppCode } from './code/app-code';
import { Bootstrap, findBootstrap } from './code/bootstrap';
import { Edits } from './code/edits';
import { Report } from './report';
import { findRootRoutes, RootRoutes } from './code/root-routes';
import { findProject, Project } from './workspace/project';

/** The app that a schematic works on: what was found in it, and where the steps put their edits and messages. */
export interface App {
  readonly tree: Tree;
  readonly project: Project;
  readonly code: AppCode;
  readonly bootstrap: Bootstrap | undefined;
  readonly routes: RootRoutes;
  readonly edits: Edits;
  readonly report: Report;
}

export async function readApp(tree: Tree, name: string | undefined): Promise<App> {
  const project = await findProject(tree, name);
  const code = new AppCode(tree, project);
  return {
    tree,
    project,
    code,
    bootstrap: findBootstrap(code, project),
    routes: findRootRoutes(code),
    edits: new Edits(),
    report: new Report(),
  };
}
