import { Rule } from '@angular-devkit/schematics';
import { Report } from '../report';
import { Project, updateBuildOptions } from './project';

/** What was added to the app, in kB before compression, rounded up. */
export interface Growth {
  readonly styles: number;
  /** Scripts in the first download. */
  readonly scripts: number;
  readonly lazyScripts: number;
}

type Budget = Record<string, string>;

const KILOBYTES: Record<string, number> = { b: 0.001, kb: 1, mb: 1000, gb: 1_000_000 };

/**
 * Raises each budget by what was added to the files that it counts. A schematic cannot know how near its limit an app
 * is, and this way the app has as much room as before.
 */
export function raiseBudgets(project: Project, growth: Growth, report: Report): Rule {
  return updateBuildOptions(project, (builds) => {
    for (const options of builds) {
      // Plain copies, since the workspace cannot record a change to an object inside a list.
      const budgets: Budget[] = JSON.parse(JSON.stringify(options['budgets'] ?? []));
      const messages = budgets.flatMap((budget) => {
        const added = growthUnder(budget, growth);
        const changes = added ? raise(budget, added) : [];
        const name = budget['name'] ?? budget['type'];
        return changes.length
          ? `Raised the "${name}" budget in angular.json by ${added} kB, to leave the app the room that it had: ${changes.join(', ')}.`
          : [];
      });
      if (messages.length) options['budgets'] = budgets;
      messages.forEach((message) => report.addChange(message));
    }
  });
}

function growthUnder(budget: Budget, { styles, scripts, lazyScripts }: Growth): number {
  const bundles: Record<string, number> = { main: scripts, styles };
  const byType: Record<string, number | undefined> = {
    initial: styles + scripts,
    all: styles + scripts + lazyScripts,
    allScript: scripts + lazyScripts,
    any: Math.max(styles, scripts, lazyScripts),
    anyScript: Math.max(scripts, lazyScripts),
    bundle: bundles[budget['name'] ?? ''],
  };
  return byType[budget['type'] ?? ''] ?? 0;
}

/** Changes the budget in place, and describes each change. */
function raise(budget: Budget, added: number): string[] {
  // Where there is a baseline, the other sizes are distances from it.
  const limits = budget['baseline'] ? ['baseline'] : ['maximumWarning', 'maximumError'];
  return limits.flatMap((limit) => {
    const [before, amount, unit = 'b'] = /^\s*([\d.]+)\s*([kmg]?b)?\s*$/i.exec(budget[limit] ?? '') ?? [];
    if (!before) return [];
    budget[limit] = `${Math.ceil(Number(amount) * KILOBYTES[unit.toLowerCase()]) + added}kB`;
    return `${limit} ${before} to ${budget[limit]}`;
  });
}
