import { Rule, SchematicContext, TaskId } from '@angular-devkit/schematics';
import { RunSchematicTask } from '@angular-devkit/schematics/tasks';

/** Collects what a schematic changed and what the user must still do, and prints it all at the end. */
export class Report {
  private readonly changes: string[] = [];
  private readonly manualSteps: string[] = [];
  private readonly notes: string[] = [];
  private readonly awaitedTasks: TaskId[] = [];
  private lastLine: string | undefined;

  /** Records a change that the schematic made. */
  addChange(description: string): void {
    this.changes.push(description);
  }

  /** Records a step that the user must take, with the code that the step needs. */
  addManualStep(instruction: string, ...codeLines: string[]): void {
    this.manualSteps.push(formatWithCode(instruction, codeLines));
  }

  /** Records information that needs no action. */
  addNote(note: string, ...codeLines: string[]): void {
    this.notes.push(formatWithCode(note, codeLines));
  }

  /** Sets the line that is printed after all other output. */
  setLastLine(line: string): void {
    this.lastLine = line;
  }

  /** Delays the last line until `task` has succeeded. */
  waitFor(task: TaskId): void {
    this.awaitedTasks.push(task);
  }

  /** Returns the rule that prints the report. It must follow all rules that add to the report. */
  print(): Rule {
    return (_tree, context) => {
      this.printSections(context);
      this.scheduleLastLine(context);
    };
  }

  private printSections({ logger }: SchematicContext): void {
    if (this.changes.length) logger.info(formatSection('ngx-ftui did this:', this.changes));
    else logger.info('ngx-ftui changed nothing.');
    if (this.manualSteps.length) logger.warn(formatSection('Left for you:', this.manualSteps));
    if (this.notes.length) logger.info(formatSection('Good to know:', this.notes));
  }

  /** The last line is printed by a task, because tasks run after the CLI has listed the changed files. */
  private scheduleLastLine(context: SchematicContext): void {
    if (!this.lastLine) return;
    const reminder = this.manualSteps.length ? 'Do what is left for you above. ' : '';
    const task = new RunSchematicTask('print-line', { line: reminder + this.lastLine });
    context.addTask(task, this.awaitedTasks);
  }
}

/** The private schematic that prints a report's last line. */
export function printLine({ line }: { readonly line: string }): Rule {
  return (_tree, { logger }) => logger.info(line);
}

function formatWithCode(sentence: string, codeLines: readonly string[]): string {
  return [sentence, ...codeLines].join('\n      ');
}

function formatSection(heading: string, items: readonly string[]): string {
  return [heading, ...items].join('\n  - ');
}
