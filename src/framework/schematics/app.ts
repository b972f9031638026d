import { Tree } from '@angular-devkit/schematics';
import { AppCode } from './code/app-code';
import { Bootstrap, findBootstrap } from './code/bootstrap';
import { Edits } from './code/edits';
import { findRootRoutes, RootRoutes } from './code/root-routes';
import { Report } from './report';
import { findProject, Project } from './workspace/project';

/**
 * The app that a schematic works on. Each step of the schematic reads the analysis of the app from this object, and
 * queues its changes in `edits` and its messages in `report`.
 */
export interface App {
  readonly tree: Tree;
  readonly project: Project;
  readonly code: AppCode;
  readonly bootstrap: Bootstrap | undefined;
  readonly routes: RootRoutes;
  readonly edits: Edits;
  readonly report: Report;
}

/** Analyses the application called `projectName`, or else the workspace's only application. */
export async function readApp(tree: Tree, projectName: string | undefined): Promise<App> {
  const project = await findProject(tree, projectName);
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
