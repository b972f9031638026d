import { posix } from 'node:path';
import * as ts from 'typescript';
import { App } from './app';
import { metadataOf, pathOf, propertyOf } from './code/syntax';
import { mayHaveRoutes } from './code/root-routes';
import { displayPath, lineEndingOf, readText } from './workspace/files';

/** The welcome page of `ng new`, which would push the dashboard out of sight. */
const PLACEHOLDER =
  /^(?:<!-- [* ]+ -->\s*)*<!--[* ]+The content below[^]*End of Placeholder[* ]+-->(?:\s*<!-- [* ]+ -->)*\s*/;
/** All the text of the templates that `ng new` writes, without spaces. */
const PLACEHOLDER_TEXT =
  /^((Hello,|Welcometo){{title(\(\))?}}!?(Congratulations!Yourappisrunning\.🎉{{item\.title}}})?)?$/;
const PLACEHOLDER_TAGS = /^(main|div|h1|p|a|span|router-outlet)$/;

interface Template {
  readonly path: string;
  readonly text: string;
}

function templateOf({ tree, code }: App, component: ts.ObjectLiteralExpression): Template | undefined {
  const url = code.stringOf(propertyOf(component, 'templateUrl'));
  const path = url ? posix.join(posix.dirname(pathOf(component)), url) : pathOf(component);
  const text = url ? readText(tree, path) : code.stringOf(propertyOf(component, 'template'));
  return text === undefined ? undefined : { path, text };
}

function rootTemplate(app: App): Template | undefined {
  return app.bootstrap?.component && templateOf(app, app.bootstrap.component);
}

/** Whether the app has no page yet: no routes, and in its root component only what `ng new` put there. */
export function isBlankApp(app: App): boolean {
  const template = rootTemplate(app);
  if (!template || mayHaveRoutes(app.code, app.routes)) return false;
  const markup = template.text
    .replace(/<!--[^]*?-->|<style>[^]*?<\/style>|<svg[^]*?<\/svg>/g, '')
    .replace(/@for \(item of \[[^]*?\]; track item\.title\) {/, '');
  const tags = markup.match(/(?<=<)[\w-]+/g) ?? [];
  const text = markup.replace(/<[^>]*>|\s/g, '');
  const hasOnlyOutlet = tags.every((tag) => tag === 'router-outlet');
  return (
    tags.every((tag) => PLACEHOLDER_TAGS.test(tag)) &&
    PLACEHOLDER_TEXT.test(text) &&
    (!!text || hasOnlyOutlet)
  );
}

/** Whether the root component shows a primary outlet, itself or through others. It is true where that is unknown. */
export function hasOutlet(app: App): boolean {
  const root = app.bootstrap?.component;
  if (!root) return true;
  const components = app.code.findAll(ts.isClassDeclaration).flatMap((node) => metadataOf(node) ?? []);
  const shown = new Set([root]);
  for (const component of shown) {
    const markup = templateOf(app, component)?.text.replace(/<!--[^]*?-->/g, '') ?? '';
    if (/<[\w-]*router-outlet(?![^>]*\bname\b)/.test(markup)) return true;
    const tags: string[] = markup.match(/(?<=<)[\w-]+/g) ?? [];
    for (const child of components)
      if (tags.includes(app.code.stringOf(propertyOf(child, 'selector')) ?? '')) shown.add(child);
  }
  return false;
}

/** Replaces the welcome page of a blank app by a header. In any other app it is part of every page, and stays. */
export function replacePlaceholder(app: App, usesBootstrap: boolean): void {
  const template = rootTemplate(app);
  if (!template?.path.endsWith('.html') || !PLACEHOLDER.test(template.text)) return;
  const { path, text } = template;
  if (!isBlankApp(app))
    return app.report.addNote(`The sample shows below the welcome page in ${displayPath(path)}.`);
  const header = usesBootstrap ? 'class="px-3 py-2 text-bg-dark"' : 'style="padding: 0.5rem 1rem"';
  const heading = usesBootstrap ? 'class="h6 m-0"' : 'style="margin: 0; font-size: 1rem"';
  // The greeting stays, since the app's own spec looks for it.
  const greeting = /<h1>(.*?)<\/h1>/.exec(text)?.[1] ?? app.project.name;
  const lines = [`<header ${header}>`, `  <h1 ${heading}>${greeting}</h1>`, '</header>', ''];
  app.tree.overwrite(
    path,
    text.replace(PLACEHOLDER, () => lines.join(lineEndingOf(text))),
  );
  app.report.addChange(`Replaced the welcome page in ${displayPath(path)} by a header.`);
}
