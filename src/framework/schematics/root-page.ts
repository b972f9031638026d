import { posix } from 'node:path';
import * as ts from 'typescript';
import { App } from './app';
import { mayHaveRoutes } from './code/root-routes';
import { metadataOf, pathOf, propertyOf } from './code/syntax';
import { displayPath, lineEndingOf, readText } from './workspace/files';

/** Matches the welcome page of `ng new`, from its opening banner of comments to its closing banner. */
const WELCOME_PAGE =
  /^(?:<!-- [* ]+ -->\s*)*<!--[* ]+The content below[^]*End of Placeholder[* ]+-->(?:\s*<!-- [* ]+ -->)*\s*/;
/** Matches the whole text of each root template that `ng new` writes, once tags and whitespace are removed. */
const WELCOME_PAGE_TEXT =
  /^((Hello,|Welcometo){{title(\(\))?}}!?(Congratulations!Yourappisrunning\.🎉{{item\.title}}})?)?$/;
const WELCOME_PAGE_TAGS = /^(main|div|h1|p|a|span|router-outlet)$/;
/** Matches the opening of the `@for` block with which the welcome page lists its links. */
const WELCOME_PAGE_LOOP = /@for \(item of \[[^]*?\]; track item\.title\) {/;
/** Matches a router outlet with no `name`. A variant such as `<ion-router-outlet>` matches too. */
const PRIMARY_OUTLET = /<[\w-]*router-outlet(?![^>]*\bname\b)/;

interface Template {
  /** The HTML file, or the component's file if the template is inline. */
  readonly path: string;
  readonly text: string;
}

function templateOf({ tree, code }: App, component: ts.ObjectLiteralExpression): Template | undefined {
  const templateUrl = code.stringOf(propertyOf(component, 'templateUrl'));
  if (templateUrl) {
    const path = posix.join(posix.dirname(pathOf(component)), templateUrl);
    return { path, text: readText(tree, path) };
  }
  const text = code.stringOf(propertyOf(component, 'template'));
  return text === undefined ? undefined : { path: pathOf(component), text };
}

function rootTemplate(app: App): Template | undefined {
  const rootComponent = app.bootstrap?.component;
  return rootComponent && templateOf(app, rootComponent);
}

function tagNamesIn(markup: string): string[] {
  return markup.match(/(?<=<)[\w-]+/g) ?? [];
}

/** Whether the app has no page yet: it has no routes, and its root template holds only what `ng new` wrote. */
export function isBlankApp(app: App): boolean {
  const template = rootTemplate(app);
  if (!template || mayHaveRoutes(app.code, app.routes)) return false;
  const markup = template.text
    .replace(/<!--[^]*?-->|<style>[^]*?<\/style>|<svg[^]*?<\/svg>/g, '')
    .replace(WELCOME_PAGE_LOOP, '');
  const tags = tagNamesIn(markup);
  const text = markup.replace(/<[^>]*>|\s/g, '');
  if (!text) return tags.every((tag) => tag === 'router-outlet');
  return WELCOME_PAGE_TEXT.test(text) && tags.every((tag) => WELCOME_PAGE_TAGS.test(tag));
}

/**
 * Whether the root component shows a primary router outlet, in its template or through nested components. If the root
 * component is unknown, the app is assumed to have an outlet.
 */
export function hasOutlet(app: App): boolean {
  const rootComponent = app.bootstrap?.component;
  if (!rootComponent) return true;
  const allComponents = app.code
    .findAll(ts.isClassDeclaration)
    .map(metadataOf)
    .filter((metadata) => metadata !== undefined);
  const renderedComponents = new Set([rootComponent]);
  // The loop also visits the components that are added to the set while it runs.
  for (const component of renderedComponents) {
    const markup = templateOf(app, component)?.text.replace(/<!--[^]*?-->/g, '') ?? '';
    if (PRIMARY_OUTLET.test(markup)) return true;
    const tags = tagNamesIn(markup);
    for (const candidate of allComponents) {
      const selector = app.code.stringOf(propertyOf(candidate, 'selector'));
      if (selector && tags.includes(selector)) renderedComponents.add(candidate);
    }
  }
  return false;
}

/**
 * Replaces the welcome page of a blank app with a header, because the page would push the dashboard out of sight. In
 * any other app the welcome page is part of every existing page, so it stays.
 */
export function replacePlaceholder(app: App, usesBootstrap: boolean): void {
  const { tree, project, report } = app;
  const template = rootTemplate(app);
  if (!template?.path.endsWith('.html') || !WELCOME_PAGE.test(template.text)) return;
  const { path, text } = template;
  if (!isBlankApp(app)) {
    report.addNote(`The sample shows below the welcome page in ${displayPath(path)}.`);
    return;
  }
  // The greeting stays, because the spec that `ng new` wrote looks for it.
  const greeting = /<h1>(.*?)<\/h1>/.exec(text)?.[1] ?? project.name;
  const header = headerLines(greeting, usesBootstrap).join(lineEndingOf(text));
  // The replacement is a function so that a `$` in the greeting has no special meaning.
  const newText = text.replace(WELCOME_PAGE, () => header);
  tree.overwrite(path, newText);
  report.addChange(`Replaced the welcome page in ${displayPath(path)} by a header.`);
}

function headerLines(greeting: string, usesBootstrap: boolean): string[] {
  const headerAttribute = usesBootstrap ? 'class="px-3 py-2 text-bg-dark"' : 'style="padding: 0.5rem 1rem"';
  const headingAttribute = usesBootstrap ? 'class="h6 m-0"' : 'style="margin: 0; font-size: 1rem"';
  return [`<header ${headerAttribute}>`, `  <h1 ${headingAttribute}>${greeting}</h1>`, '</header>', ''];
}
