import { Rule } from '@angular-devkit/schematics';
import { Report } from '../report';
import { Project, TargetOptions, updateBuildOptions } from './project';

/** How much a schematic added to the app's build, in kB before compression, rounded up. */
export interface Growth {
  readonly styles: number;
  /** The scripts in the first download. */
  readonly scripts: number;
  readonly lazyScripts: number;
}

/** An entry of `budgets` in angular.json. */
type Budget = Record<string, string>;

const KILOBYTES_PER_UNIT: Record<string, number> = { b: 0.001, kb: 1, mb: 1000, gb: 1_000_000 };
/** Matches an absolute size such as `500kB`, and captures the amount and the unit. */
const ABSOLUTE_SIZE = /^\s*([\d.]+)\s*([kmg]?b)?\s*$/i;

/**
 * Raises each size budget by the growth of the files that the budget covers. A schematic cannot know how close an app
 * is to its limits, so the app is left with as much room as it had before.
 */
export function raiseBudgets(project: Project, growth: Growth, report: Report): Rule {
  return updateBuildOptions(project, (optionSets) => {
    for (const options of optionSets) raiseBudgetsIn(options, growth, report);
  });
}

function raiseBudgetsIn(options: TargetOptions, growth: Growth, report: Report): void {
  // The budgets are edited as plain copies, because the workspace cannot record a change to an object inside a list.
  const budgets: Budget[] = JSON.parse(JSON.stringify(options['budgets'] ?? []));
  let hasChanged = false;
  for (const budget of budgets) {
    const addedSize = growthCoveredBy(budget, growth);
    const changes = addedSize ? raiseLimits(budget, addedSize) : [];
    if (!changes.length) continue;
    hasChanged = true;
    const name = budget['name'] ?? budget['type'];
    report.addChange(
      `Raised the "${name}" budget in angular.json by ${addedSize} kB, to leave the app the room that it had: ${changes.join(', ')}.`,
    );
  }
  if (hasChanged) options['budgets'] = budgets;
}

function growthCoveredBy(budget: Budget, { styles, scripts, lazyScripts }: Growth): number {
  const growthByBundle: Record<string, number> = { main: scripts, styles };
  const growthByType: Record<string, number | undefined> = {
    initial: styles + scripts,
    all: styles + scripts + lazyScripts,
    allScript: scripts + lazyScripts,
    any: Math.max(styles, scripts, lazyScripts),
    anyScript: Math.max(scripts, lazyScripts),
    bundle: growthByBundle[budget['name'] ?? ''],
  };
  return growthByType[budget['type'] ?? ''] ?? 0;
}

/** Raises the budget's limits in place, and returns a description of each change. */
function raiseLimits(budget: Budget, addedSize: number): string[] {
  // If a budget has a baseline, its other sizes are distances from that baseline, so they stay.
  const limits = budget['baseline'] ? ['baseline'] : ['maximumWarning', 'maximumError'];
  const changes: string[] = [];
  for (const limit of limits) {
    const match = ABSOLUTE_SIZE.exec(budget[limit] ?? '');
    if (!match) continue;
    const [oldSize, amount, unit = 'b'] = match;
    const kilobytes = Math.ceil(Number(amount) * KILOBYTES_PER_UNIT[unit.toLowerCase()]);
    const newSize = `${kilobytes + addedSize}kB`;
    budget[limit] = newSize;
    changes.push(`${limit} ${oldSize} to ${newSize}`);
  }
  return changes;
}
