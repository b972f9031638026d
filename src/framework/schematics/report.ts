import { Rule } from '@angular-devkit/schematics';

/** Collects what a schematic did and what it leaves to the user, to say it all at the end. */
export class Report {
  private readonly done: string[] = [];
  private readonly tasks: string[] = [];
  private readonly notes: string[] = [];
  private lastLine: string | undefined;

  did(change: string): void {
    this.done.push(change);
  }

  /** A step that the user must take, with the lines of code for it. */
  leave(task: string, ...lines: string[]): void {
    this.tasks.push(withCode(task, lines));
  }

  note(fact: string, ...lines: string[]): void {
    this.notes.push(withCode(fact, lines));
  }

  endWith(line: string): void {
    this.lastLine = line;
  }

  print(): Rule {
    return (_tree, { logger }) => {
      logger.info(this.done.length ? section('ngx-ftui did this:', this.done) : 'ngx-ftui changed nothing.');
      if (this.tasks.length) logger.warn(section('Left for you:', this.tasks));
      if (this.notes.length) logger.info(section('Good to know:', this.notes));
      if (this.lastLine) logger.info(this.lastLine);
    };
  }
}

function withCode(sentence: string, lines: readonly string[]): string {
  return [sentence, ...lines].join('\n      ');
}

function section(heading: string, items: readonly string[]): string {
  return [heading, ...items].join('\n  - ');
}
