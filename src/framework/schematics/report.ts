import { Rule, TaskId } from '@angular-devkit/schematics';
import { RunSchematicTask } from '@angular-devkit/schematics/tasks';

/** Collects what a schematic did and what it leaves to the user, to say it all at the end. */
export class Report {
  private readonly done: string[] = [];
  private readonly tasks: string[] = [];
  private readonly notes: string[] = [];
  private readonly awaited: TaskId[] = [];
  private lastLine: string | undefined;

  addChange(change: string): void {
    this.done.push(change);
  }

  /** A step that the user must take, with the lines of code for it. */
  addManualStep(task: string, ...lines: string[]): void {
    this.tasks.push(withCode(task, lines));
  }

  addNote(fact: string, ...lines: string[]): void {
    this.notes.push(withCode(fact, lines));
  }

  setLastLine(line: string): void {
    this.lastLine = line;
  }

  /** Holds the last line back until that task has succeeded. */
  waitFor(task: TaskId): void {
    this.awaited.push(task);
  }

  print(): Rule {
    return (_tree, context) => {
      const { logger } = context;
      logger.info(this.done.length ? section('ngx-ftui did this:', this.done) : 'ngx-ftui changed nothing.');
      if (this.tasks.length) logger.warn(section('Left for you:', this.tasks));
      if (this.notes.length) logger.info(section('Good to know:', this.notes));
      if (!this.lastLine) return;
      const line = this.tasks.length ? `Do what is left for you above. ${this.lastLine}` : this.lastLine;
      // As a task, it follows the CLI's list of files.
      context.addTask(new RunSchematicTask('print-line', { line }), this.awaited);
    };
  }
}

/** The private schematic that prints a report's last line. */
export function printLine({ line }: { readonly line: string }): Rule {
  return (_tree, { logger }) => logger.info(line);
}

function withCode(sentence: string, lines: readonly string[]): string {
  return [sentence, ...lines].join('\n      ');
}

function section(heading: string, items: readonly string[]): string {
  return [heading, ...items].join('\n  - ');
}
